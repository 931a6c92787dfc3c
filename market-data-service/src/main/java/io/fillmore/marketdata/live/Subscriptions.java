package io.fillmore.marketdata.live;

import io.fillmore.api.market.SharedMarket;
import io.fillmore.engine.instrument.AssetClass;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.marketdata.feed.Demand;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Chooses the symbols to follow, and has each brought up to date over REST before its stream begins. */
final class Subscriptions implements Runnable {
    private static final String LIMIT = "symbol limit";
    private static final Duration LOOK_EVERY = Duration.ofMillis(100);
    private static final Duration IN_USE = Duration.ofMinutes(5);

    private final List<String> configured;
    private final Demand demand;
    private final SharedMarket shared;
    private final Refresher refresher;
    private final LiveStream stocks;
    private final LiveStream options;
    private final LiveStream.Sink sink;

    Subscriptions(
            List<String> configured,
            Demand demand,
            SharedMarket shared,
            Refresher refresher,
            LiveStream stocks,
            LiveStream options,
            LiveStream.Sink sink) {
        this.configured = configured;
        this.demand = demand;
        this.shared = shared;
        this.refresher = refresher;
        this.stocks = stocks;
        this.options = options;
        this.sink = sink;
    }

    @Override
    public void run() {
        try {
            while (true) {
                review(Instant.now());
                Thread.sleep(LOOK_EVERY.toMillis());
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void review(Instant now) throws InterruptedException {
        demand.forgetLapsed();
        Map<String, Instant> asked = new HashMap<>(demand.asked());
        configured.forEach(symbol -> asked.putIfAbsent(symbol, Instant.EPOCH));
        Predicate<String> streaming = symbol -> stocks.streams(symbol) || options.streams(symbol);
        refresher.refresh(asked, streaming, now);

        // Those already followed keep their places, so that a limit does not make them take turns.
        Comparator<String> importance = Comparator.comparing((String symbol) -> !configured.contains(symbol))
                .thenComparing(symbol ->
                        asked.getOrDefault(symbol, Instant.EPOCH).plus(IN_USE).isBefore(now))
                .thenComparing(symbol -> !streaming.test(symbol))
                .thenComparing(Comparator.naturalOrder());
        List<Instrument> wanted = asked.keySet().stream()
                .filter(symbol -> !symbol.endsWith(Symbols.CHAIN))
                .sorted(importance)
                .map(shared.market()::instrument)
                .filter(instrument -> !instrument.hasExpired(now))
                .toList();
        int left = want(stocks, wanted, AssetClass.EQUITY) + want(options, wanted, AssetClass.OPTION);
        sink.setTrouble(
                LIMIT,
                left == 0
                        ? null
                        : left
                                + " symbols are past the plan's limit, and get a snapshot each minute in place of a stream");
    }

    /** Returns how many do not fit. */
    private static int want(LiveStream stream, List<Instrument> wanted, AssetClass assetClass) {
        List<String> symbols = wanted.stream()
                .filter(instrument -> instrument.assetClass() == assetClass)
                .map(Instrument::symbol)
                .toList();
        stream.want(symbols);
        return Math.max(0, symbols.size() - stream.limit());
    }
}
