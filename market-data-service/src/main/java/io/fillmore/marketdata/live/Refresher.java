package io.fillmore.marketdata.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.OfSymbol;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.Ticks;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.messaging.protocol.Wanted;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;

/** Brings symbols up to date over REST, in batches, and says of each that is asked for when there is no more to come. */
final class Refresher {
    private static final Duration RETRY_AFTER = Duration.ofSeconds(15);

    /** Where the results go. */
    interface Sink extends LiveStream.Sink {
        void answer(String symbol, Wanted.Answer answer);
    }

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private final AlpacaRest rest;
    private final Supplier<Market> market;
    private final Sink sink;
    private final Map<String, LocalDate> actionsOn = new HashMap<>();
    private final Map<String, LocalDate> borrowOn = new HashMap<>();
    private final Map<String, Instant> answered = new HashMap<>();
    private final Map<String, Instant> retryAt = new HashMap<>();

    Refresher(AlpacaRest rest, Supplier<Market> market, Sink sink) {
        this.rest = rest;
        this.market = market;
        this.sink = sink;
    }

    /**
     * Each route fails by itself, so that no other stops prices.
     *
     * @param asked the symbols and chains, with when each was last asked for
     * @param streaming whether a symbol's stream keeps it up to date
     */
    void refresh(Map<String, Instant> asked, Predicate<String> streaming, Instant now) throws InterruptedException {
        Stream.of(actionsOn, borrowOn, answered).forEach(known -> known.keySet().retainAll(asked.keySet()));
        LocalDate today = Zones.dateOf(now);
        Market known = market.get();
        Predicate<String> isChain = symbol -> symbol.endsWith(Symbols.CHAIN);
        List<String> stocks = asked.keySet().stream()
                .filter(isChain.negate())
                .filter(symbol -> known.instrument(symbol).isEquity())
                .sorted()
                .toList();
        List<String> unanswered = asked.keySet().stream()
                .filter(symbol -> !Objects.equals(asked.get(symbol), answered.get(symbol)))
                .sorted()
                .toList();

        // A split must come before the first price that reflects it.
        attempt("corporate actions", now, () -> {
            for (List<String> batch : batches(stocks.stream().filter(symbol -> !today.equals(actionsOn.get(symbol))))) {
                sink.publish(
                        rest.corporateActions(batch.stream().map(known::view).toList(), now));
                batch.forEach(symbol -> actionsOn.put(symbol, today));
            }
        });
        unanswered.stream()
                .filter(symbol -> answered.containsKey(symbol) && streaming.test(symbol))
                .forEach(symbol -> answer(symbol, List.of(), asked));
        for (boolean options : List.of(false, true)) {
            attempt(options ? "option snapshots" : "stock snapshots", now, () -> {
                for (List<String> batch : batches(unanswered.stream()
                        .filter(symbol -> !isChain.test(symbol)
                                && !Objects.equals(asked.get(symbol), answered.get(symbol))
                                && (known.instrument(symbol).option() != null) == options))) {
                    List<MarketEvent> events = publishIfNewer(rest.snapshots(batch, options));
                    batch.forEach(symbol -> answer(
                            symbol,
                            events.stream()
                                    .filter(event -> symbol.equals(Ticks.symbolOf(event)))
                                    .toList(),
                            asked));
                }
            });
        }
        attempt("chains", now, () -> {
            for (String chain : unanswered.stream().filter(isChain).toList()) {
                answer(
                        chain,
                        publishIfNewer(rest.chain(chain.substring(0, chain.length() - Symbols.CHAIN.length()))),
                        asked);
            }
        });
        // These cannot be batched, so a round takes only one.
        attempt("assets", now, () -> {
            for (String symbol : stocks.stream()
                    .filter(stock -> !today.equals(borrowOn.get(stock)))
                    .limit(1)
                    .toList()) {
                sink.publish(rest.borrow(symbol, now).stream().toList());
                borrowOn.put(symbol, today);
            }
        });
    }

    private void attempt(String route, Instant now, Work work) throws InterruptedException {
        if (now.isBefore(retryAt.getOrDefault(route, Instant.MIN))) {
            return;
        }
        try {
            work.run();
            sink.setTrouble(route, null);
        } catch (IOException | InvalidInput | KafkaException failure) {
            retryAt.put(route, now.plus(RETRY_AFTER));
            sink.setTrouble(route, requireNonNullElse(failure.getMessage(), failure.toString()));
        }
    }

    private void answer(String symbol, List<MarketEvent> published, Map<String, Instant> asked) {
        Optional<MarketEvent> last =
                published.stream().filter(Quote.class::isInstance).reduce((earlier, later) -> later);
        sink.answer(
                symbol,
                new Wanted.Answer(
                        Instant.now(),
                        last.map(Ticks::symbolOf).orElse(null),
                        last.map(MarketEvent::time).orElse(null)));
        answered.put(symbol, requireNonNull(asked.get(symbol)));
    }

    private List<MarketEvent> publishIfNewer(List<MarketEvent> events) {
        Market known = market.get();
        List<MarketEvent> newer = events.stream()
                .filter(event -> event instanceof OfSymbol news
                        && known.view(news.symbol())
                                .mark()
                                .filter(mark -> !event.time().isAfter(mark.time()))
                                .isEmpty())
                .toList();
        sink.publish(newer);
        return newer;
    }

    private static List<List<String>> batches(Stream<String> symbols) {
        List<String> all = symbols.toList();
        return IntStream.iterate(0, from -> from < all.size(), from -> from + AlpacaRest.BATCH)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + AlpacaRest.BATCH)))
                .toList();
    }
}
