package io.fillmore.api.market;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.OccSymbol;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.state.Storage;
import io.fillmore.feeds.simulated.Following;
import io.fillmore.feeds.simulated.ListedStocks;
import io.fillmore.feeds.simulated.SimulatedPast;
import io.fillmore.messaging.protocol.MarketClock;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The latest committed state of the market, with what the simulated market has besides. */
@Singleton
public final class SharedMarket {
    private final MarketSource source;

    SharedMarket(MarketSource source) {
        this.source = source;
    }

    /** A view for one request. */
    public Market market() {
        Storage stored = source.view();
        MarketClock clock = clockIn(stored);
        return new Market(simulated(clock)
                .<Storage>map(past -> new SimulatedTapes(stored, past.market(), requireNonNull(clock.time())))
                .orElse(stored));
    }

    public MarketClock clock() {
        return clockIn(source.view());
    }

    /** The start of 1970 until the market's first event. */
    public Instant now() {
        return requireNonNullElse(clock().time(), Instant.EPOCH);
    }

    /** The simulated market, if this symbol's prices come from it. */
    public Optional<SimulatedPast> simulating(String symbol) {
        return simulated(clock()).filter(past -> following(past).owns(symbol));
    }

    /** Those of these symbols that the simulated market prices, but does not yet stream. */
    public List<String> unstreamed(Collection<String> symbols) {
        MarketClock clock = clock();
        return simulated(clock)
                .map(this::following)
                .map(following -> Symbols.wellFormed(symbols)
                        .filter(symbol -> following.lacks(symbol, requireNonNull(clock.time())))
                        .toList())
                .orElse(List.of());
    }

    /** Their quotes at a time, and those of what they are options on. */
    public List<MarketEvent> unstreamedPrices(Collection<String> symbols, Instant time) {
        List<String> lacking = unstreamed(symbols);
        if (lacking.isEmpty()) {
            return List.of();
        }
        Market market = market();
        List<String> needed = unstreamed(lacking.stream()
                .flatMap(symbol -> Stream.of(market.instrument(symbol).underlying(), symbol))
                .distinct()
                .toList());
        return simulated(clock()).stream()
                .flatMap(past -> needed.stream().flatMap(symbol -> past.market().latest(symbol, time).stream()))
                .filter(Quote.class::isInstance)
                .toList();
    }

    /** Every instrument that has had a price and has not expired, and the simulated market's listed stocks, in order of symbol. */
    public List<Instrument> instruments() {
        Market market = market();
        Instant now = now();
        return Stream.concat(
                        source.symbols().stream(),
                        simulated(clock()).stream().flatMap(past -> ListedStocks.ALL.stream()))
                .distinct()
                .sorted()
                .map(market::instrument)
                .filter(instrument -> !instrument.hasExpired(now))
                .toList();
    }

    /** The symbols of the stocks among them. */
    public List<String> stocks() {
        return instruments().stream()
                .filter(Instrument::isEquity)
                .map(Instrument::symbol)
                .toList();
    }

    /** The options that the simulated market lists on a symbol, in order of symbol. */
    public Stream<Instrument> simulatedChain(String underlying) {
        Market market = market();
        return simulating(underlying)
                .filter(past -> market.instrument(underlying).isEquity())
                .stream()
                .flatMap(past -> past.market().chain(underlying, now()))
                .map(market::instrument);
    }

    /** The options on a symbol, by expiry, strike and right. */
    public List<Instrument> chain(String underlying) {
        return Stream.concat(
                        instruments().stream()
                                .filter(instrument -> instrument.option() != null
                                        && instrument.underlying().equals(underlying)),
                        simulatedChain(underlying))
                .distinct()
                .sorted(Comparator.comparing((Instrument option) -> requireNonNull(option.expiry()))
                        .thenComparing(option -> option.terms().strike())
                        .thenComparing(Instrument::symbol))
                .toList();
    }

    /** A day's closing price. */
    public record Close(LocalDate date, BigDecimal price) {}

    /** The latest close before today, in today's shares. */
    public Optional<Close> previousClose(SymbolView symbol) {
        LocalDate today = Zones.dateOf(now());
        return symbol.dayEndingBy(today.minusDays(1))
                .map(day -> new Close(day.day().date(), day.close().orElseThrow()))
                .filter(close -> close.date()
                                .equals(symbol.calendar()
                                        .onOrBefore(today.minusDays(1))
                                        .date())
                        || simulating(symbol.symbol()).isEmpty())
                .or(() -> simulating(symbol.symbol())
                        .map(past -> past.market().closeBefore(symbol.symbol(), today))
                        .map(last -> new Close(Zones.dateOf(last.time()), last.price())))
                // An option keeps no past days, but today's totals know the close before them.
                .or(() -> symbol.tape()
                        .map(tape -> tape.today().priorClose())
                        .map(price -> new Close(
                                symbol.calendar().onOrBefore(today.minusDays(1)).date(), price)));
    }

    /** Only the simulated market has it. */
    public Optional<Long> openInterest(String option) {
        return OccSymbol.parse(option)
                .flatMap(
                        contract -> simulating(option).map(past -> past.market().openInterest(contract, now())));
    }

    private Optional<SimulatedPast> simulated(MarketClock clock) {
        return clock.time() == null ? Optional.empty() : source.simulated(clock);
    }

    private Following following(SimulatedPast past) {
        return Following.in(source.view(), past.market());
    }

    private static MarketClock clockIn(Storage stored) {
        return requireNonNullElse(
                stored.table(MarketClock.TABLE, MarketClock.class).get(MarketClock.KEY), MarketClock.UNSET);
    }
}
