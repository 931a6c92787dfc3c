package io.fillmore.service.http.kafka;

import io.fillmore.api.ApiError;
import io.fillmore.api.FairWorkers;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.api.market.WantedSymbols;
import io.fillmore.engine.instrument.Instruments;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.value.Times;
import io.fillmore.json.Stored;
import io.fillmore.messaging.Outbound;
import io.fillmore.messaging.Topic;
import io.fillmore.messaging.protocol.MarketClock;
import io.fillmore.messaging.protocol.Wanted;
import io.fillmore.service.core.KafkaAccess;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Asks the simulated and the live feed for symbols over the {@code interest} topic, and waits for their prices. */
@Singleton
@Startup
public final class KafkaWantedSymbols implements WantedSymbols {
    private static final String LIVE_FEED = "alpaca";
    private static final Duration RENEWED_AFTER = Duration.ofMinutes(1);
    private static final Duration ANSWER_HOLDS = Duration.ofSeconds(90);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);
    private static final Duration LONGEST_PUBLISHING = Duration.ofSeconds(2);
    private static final int MOST_REMEMBERED = 10_000;

    private final KafkaMarket market;
    private final SharedMarket shared;
    private final FairWorkers workers;
    private final OutboundChannel channel;

    /** What every replica has asked, and what the feed has answered. */
    private final FollowedRows topic;

    private final Map<String, Instant> askedAt = new HashMap<>();

    KafkaWantedSymbols(
            KafkaAccess kafka, KafkaMarket market, SharedMarket shared, FairWorkers workers, OutboundChannel channel) {
        this.market = market;
        this.shared = shared;
        this.workers = workers;
        this.channel = channel;
        topic = new FollowedRows(kafka, Topic.INTEREST);
    }

    @Override
    public boolean matters() {
        MarketClock clock = shared.clock();
        return clock.script().equals(LIVE_FEED) || market.simulated(clock).isPresent();
    }

    private boolean isLive() {
        return shared.clock().script().equals(LIVE_FEED);
    }

    @Override
    public void ask(Collection<String> symbols) {
        if (!symbols.isEmpty() && matters()) {
            Instruments instruments = shared.market().instruments();
            Symbols.wellFormed(symbols)
                    .flatMap(symbol -> Stream.of(instruments.of(symbol).underlying(), symbol))
                    .distinct()
                    .forEach(this::renew);
        }
    }

    @Override
    public Uni<Void> streamed(String owner, Collection<String> symbols) {
        return symbols.isEmpty() || !matters()
                ? Uni.createFrom().voidItem()
                : arrival(owner, symbols).replaceWithVoid();
    }

    /** The simulated market is read without being streamed. */
    @Override
    public Uni<Void> readable(String owner, Collection<String> symbols) {
        if (symbols.isEmpty() || !isLive()) {
            return Uni.createFrom().voidItem();
        }
        return arrival(owner, symbols)
                .invoke(complete -> {
                    if (!complete) {
                        throw ApiError.unavailable(
                                "The live feed has not yet answered for all of these symbols: ask again");
                    }
                })
                .replaceWithVoid();
    }

    private Uni<Boolean> arrival(String owner, Collection<String> symbols) {
        List<String> named = Symbols.wellFormed(symbols).toList();
        return workers.run(owner, () -> {
                    ask(named);
                    return isLive();
                })
                .chain(live -> live
                        ? answers(owner, named)
                        : market.await(
                                named,
                                LONGEST_WAIT,
                                workers.run(
                                        owner, () -> shared.unstreamed(named).isEmpty())));
    }

    private Uni<Boolean> answers(String owner, List<String> symbols) {
        Supplier<Optional<List<Wanted.Answer>>> all = () -> Optional.of(symbols.stream()
                        .flatMap(symbol -> answerFor(symbol).stream())
                        .toList())
                .filter(answers -> answers.size() == symbols.size());
        return topic.changes()
                .await(
                        symbols.stream().map(symbol -> Wanted.ANSWER + symbol).toList(),
                        LONGEST_WAIT,
                        workers.run(owner, all))
                .chain(found -> found.map(answers -> market.await(
                                List.copyOf(symbols),
                                LONGEST_WAIT,
                                workers.run(owner, () -> answers.stream().allMatch(this::hasArrived))))
                        .orElse(Uni.createFrom().item(false)));
    }

    private Optional<Wanted.Answer> answerFor(String symbol) {
        return Optional.ofNullable(topic.rows().get(Wanted.ANSWER + symbol))
                .map(row -> Stored.read(row, Wanted.Answer.class))
                .filter(answer -> answer.at().plus(ANSWER_HOLDS).isAfter(Instant.now()));
    }

    /** The clock may have refused the last quote, so a tape without it will do after a while. */
    private boolean hasArrived(Wanted.Answer answer) {
        return answer.last() == null
                || shared.market()
                        .view(answer.last())
                        .tape()
                        .filter(tape -> Times.reached(tape.updatedAt(), answer.quotedAt())
                                || answer.at().plus(LONGEST_PUBLISHING).isBefore(Instant.now()))
                        .isPresent();
    }

    private synchronized void renew(String symbol) {
        Instant now = Instant.now();
        if (askedAt.getOrDefault(symbol, Instant.EPOCH).plus(RENEWED_AFTER).isBefore(now)) {
            if (askedAt.size() >= MOST_REMEMBERED) {
                askedAt.clear();
            }
            askedAt.put(symbol, now);
            channel.offer(Outbound.to(Topic.INTEREST, 0, symbol, Stored.write(new Wanted(now))));
        }
    }
}
