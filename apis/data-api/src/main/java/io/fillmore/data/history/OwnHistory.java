package io.fillmore.data.history;

import io.fillmore.api.market.SharedMarket;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.OfSymbol;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.MarketEvent.QuoteBar;
import io.fillmore.engine.market.MarketEvent.Trade;
import io.fillmore.engine.market.MarketEvent.TradeBar;
import io.fillmore.engine.value.Times;
import io.fillmore.feeds.bars.Bar;
import io.fillmore.feeds.stream.DateRange;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The history that Fillmore has stored, or that its simulated market makes. */
public final class OwnHistory implements History {
    private static final Timeframe HOUR = new Timeframe(1, ChronoUnit.HOURS);
    private static final Timeframe MONTH = new Timeframe(1, ChronoUnit.MONTHS);

    private final SharedMarket shared;
    private final BarSource source;
    private final Ticker ticker;

    public OwnHistory(SharedMarket shared, BarSource source, Ticker ticker) {
        this.shared = shared;
        this.source = source;
        this.ticker = ticker;
    }

    @Override
    public Page<Bar> bars(Span span, Timeframe timeframe, Adjusted adjusted) {
        Instant now = shared.now();
        return Page.read(
                span, Bar::start, one -> bars(series(one.symbols().get(0), now), one, timeframe, adjusted, now));
    }

    /** It reads an hour or a month at a time, from the end that is wanted, and stops when it has enough. */
    private static List<Bar> bars(Series series, Span span, Timeframe timeframe, Adjusted adjusted, Instant now) {
        boolean intraday = timeframe.isIntraday();
        Timeframe stretch = intraday ? HOUR : MONTH;
        Instant first = Times.latest(span.start(), series.earliest(intraday));
        Instant last = Times.earliest(now, timeframe.endOf(span.end()));
        var adjuster = new PriceAdjuster(series, adjusted, first, now);
        NavigableMap<Instant, Bar> merged = new TreeMap<>();
        Instant at = span.newestFirst() ? last : first;
        while (merged.size() <= span.limit() && !at.isBefore(first) && !at.isAfter(last)) {
            Instant from = Times.latest(first, stretch.startOf(at));
            Instant to = Times.earliest(last, stretch.endOf(at));
            Map<Instant, Bar> part = new HashMap<>();
            for (Bar bar : intraday ? series.minutes(from, to) : series.days(from, to)) {
                Instant start = timeframe.startOf(bar.start());
                if (span.holds(start)) {
                    part.merge(start, adjuster.adjust(bar).startingAt(start), Bar::then);
                }
            }
            part.forEach((start, bar) -> merged.merge(
                    start, bar, (known, next) -> span.newestFirst() ? next.then(known) : known.then(next)));
            at = span.newestFirst() ? from.minusNanos(1) : to.plusNanos(1);
        }
        return (span.newestFirst() ? merged.descendingMap() : merged)
                .values().stream().limit(span.limit()).toList();
    }

    @Override
    public Map<String, Bar> latestMinutes(List<String> symbols) {
        Instant now = shared.now();
        Map<String, Bar> latest = new TreeMap<>();
        for (String symbol : symbols) {
            Stream<Bar> found = shared.simulating(symbol).isPresent()
                    ? bars(
                            series(symbol, now),
                            new Span(List.of(symbol), Instant.EPOCH, now, true, 1, null),
                            Timeframe.MINUTE,
                            Adjusted.RAW,
                            now)
                            .stream()
                    : source.since(now).stream()
                            .flatMap(storage -> Stream.ofNullable(new BarTables(storage).closed.get(symbol)))
                            .map(BarTables.Minute::bar);
            found.forEach(bar -> latest.put(symbol, bar));
        }
        return latest;
    }

    @Override
    public Page<MarketEvent> ticks(Span span, TickKind kind) {
        Instant now = shared.now();
        Predicate<MarketEvent> wanted = event -> kind == TickKind.TRADES
                ? event instanceof Trade || event instanceof TradeBar
                : event instanceof Quote || event instanceof QuoteBar;
        return Page.read(
                span,
                MarketEvent::time,
                one -> series(one.symbols().get(0), now)
                        .ticks(one)
                        .filter(wanted)
                        .limit(one.limit())
                        .toList());
    }

    @Override
    public List<OfSymbol> actions(List<String> symbols, LocalDate first, LocalDate last) {
        Instant now = shared.now();
        return (symbols.isEmpty() ? shared.stocks().stream() : symbols.stream().distinct())
                .flatMap(symbol -> series(symbol, now).actions(Zones.startOf(first)).stream())
                .filter(action -> new DateRange(first, last).contains(History.dateOf(action)))
                .toList();
    }

    private Series series(String symbol, Instant now) {
        return shared.simulating(symbol)
                .<Series>map(past -> new SimulatedSeries(symbol, past, now))
                .orElseGet(() -> new StoredSeries(shared.market().instrument(symbol), source, ticker, now));
    }
}
