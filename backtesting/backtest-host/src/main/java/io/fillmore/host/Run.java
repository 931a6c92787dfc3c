package io.fillmore.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.fillmore.api.ApiError;
import io.fillmore.backtest.Backtest;
import io.fillmore.bots.BotClock;
import io.fillmore.engine.account.Brokerage;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.command.AccountCommand;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.market.MarketBatch;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketStep;
import io.fillmore.engine.state.MemoryStorage;
import io.fillmore.engine.value.Require;
import io.fillmore.feeds.scenario.Moment;
import io.fillmore.feeds.simulated.Following;
import io.fillmore.feeds.simulated.SimulatedPast;
import io.fillmore.messaging.state.RowMap;
import io.fillmore.trading.rows.ViewWriter;
import io.fillmore.trading.views.Reply;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One backtest, played as far as its bot has waited. Whoever changes it holds its lock. */
final class Run {
    final String account;
    final RowMap rows = new RowMap();
    final SeenMarket seen;
    final RecentTicks ticks = new RecentTicks();
    final WarmUp warmUp;
    final Optional<SimulatedPast> simulated;
    final Map<String, Object> documents = new ConcurrentHashMap<>();

    /** Completes when the bot has waited past the end of the data, and fails if that cannot be played. */
    final CompletableFuture<Void> ended = new CompletableFuture<>();

    private final Streams streams;
    private final ViewWriter views;
    private final Backtest backtest;
    private final Optional<Following> following;
    private final AtomicLong ids = new AtomicLong();
    private Consumer<Instant> onTime = time -> {};
    private @Nullable Moment upcoming;
    private volatile boolean shimmed;

    Run(Backtest.Setup setup, Streams streams) {
        this.streams = streams;
        account = setup.scenario().accountName();
        simulated = setup.scenario().simulatedMarket().map(SimulatedPast::new);
        seen = new SeenMarket(simulated.isPresent(), streams.minutes::add);
        following = simulated.map(past -> Following.in(seen.prices, past.market()));
        warmUp = new WarmUp(setup.scenario(), setup.warnings());
        views = new ViewWriter(
                new MemoryStorage(),
                (key, value) -> {
                    rows.put(key, value);
                    streams.onRow(key);
                },
                (before, after) -> {});
        backtest = new Backtest(setup, views);
        upcoming = Require.present(backtest.next(), "market data");
        playNext();
    }

    Instant now() {
        return requireNonNull(seen.clock().time());
    }

    /** {@code listener} hears of each new time before anything happens at it. */
    synchronized void onTime(Consumer<Instant> listener) {
        onTime = listener;
    }

    /** The same in every run. */
    String newId() {
        return UUID.nameUUIDFromBytes((account + " " + ids.incrementAndGet()).getBytes(UTF_8))
                .toString();
    }

    synchronized Reply carryOut(AccountCommand request, String fingerprint) {
        if (ended.isDone()) {
            throw new ApiError(409, "backtest_finished", null, "The backtest has reached the end of its data");
        }
        Brokerage brokerage = backtest.brokerage();
        long before = brokerage.sequence(account);
        Reply.Status status = Reply.Status.of(request, brokerage);
        if (status == Reply.Status.DONE) {
            views.begin(0, fingerprint);
            guarded(() -> backtest.command(request));
            views.finish(brokerage);
        }
        releaseUnlessShimmed();
        return new Reply("", status, before, brokerage.sequence(account));
    }

    /** Has the simulated market stream these from now on. */
    synchronized void follow(Collection<String> symbols) {
        List<MarketEvent> events = following
                .map(all -> all.add(Symbols.wellFormed(symbols).toList(), now()))
                .orElse(List.of());
        if (!events.isEmpty() && !ended.isDone()) {
            guarded(() -> play(new Moment(now(), events, List.of())));
        }
    }

    /** Lets time pass for an idle bot, until its next timer or until a stream has something for it. */
    void during(BotClock.Wait wait) throws InterruptedException {
        shimmed = true;
        boolean passing = !streams.hear(wait.written());
        while (passing) {
            synchronized (this) {
                passing = !streams.deliver() && now().isBefore(wait.until()) && stepTowards(wait.until());
            }
        }
    }

    synchronized void playUntil(Instant time) {
        while (now().isBefore(time) && stepTowards(time)) {
            streams.release();
        }
    }

    synchronized void playSteps(long steps) {
        for (long played = 0; played < steps && stepTowards(Instant.MAX); played++) {
            streams.release();
        }
    }

    /** Plays whatever the bot has left. */
    synchronized Backtest.Result finish() {
        onTime = time -> {};
        playUntil(Instant.MAX);
        return backtest.result();
    }

    /** False if there is no more to play. */
    private boolean stepTowards(Instant time) {
        if (upcoming == null) {
            seen.finish();
            ended.complete(null);
        } else if (upcoming.time().isAfter(time)) {
            guarded(() -> play(new Moment(time, List.of(), List.of())));
        } else {
            guarded(this::playNext);
        }
        return !ended.isDone();
    }

    private void playNext() {
        Moment moment = requireNonNull(upcoming);
        List<MarketEvent> more = simulated
                .map(past -> past.market()
                        .besides(moment.time(), following.orElseThrow().streamed()))
                .orElse(List.of());
        MarketStep step = play(
                more.isEmpty()
                        ? moment
                        : new Moment(
                                moment.time(),
                                Stream.concat(moment.events().stream(), more.stream())
                                        .toList(),
                                moment.commands()));
        upcoming = backtest.next();
        if (step.adjusts()) {
            // Adjusted options have new symbols.
            follow(backtest.brokerage().snapshot(account).positions().stream()
                    .map(PortfolioSnapshot.Line::symbol)
                    .toList());
        }
        if (moment.time().equals(Zones.startOf(Zones.dateOf(moment.time())))) {
            following.ifPresent(all -> all.keep(symbol -> true, moment.time()));
        }
    }

    private MarketStep play(Moment moment) {
        onTime.accept(moment.time());
        Instant before = backtest.brokerage().now();
        views.begin(0, null);
        MarketStep step = backtest.play(moment);
        seen.apply(step);
        for (MarketBatch batch : step.batches()) {
            ticks.add(batch);
            batch.events().forEach(streams.events::add);
        }
        views.sampleEquity(backtest.brokerage(), before);
        views.finish(backtest.brokerage());
        return step;
    }

    /** A bot with a shim gets its news when it next waits, so that the news cannot race its request's reply. */
    private void releaseUnlessShimmed() {
        if (!shimmed) {
            streams.release();
        }
    }

    /** What fails on a request's thread must end the run too. */
    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            ended.completeExceptionally(failure);
            throw failure;
        }
    }
}
