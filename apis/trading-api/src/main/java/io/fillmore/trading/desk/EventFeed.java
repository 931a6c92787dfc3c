package io.fillmore.trading.desk;

import io.fillmore.api.InFlight;
import io.fillmore.api.access.Caller;
import io.fillmore.api.access.Keys;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.trading.views.Views;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** An account's events as a stream. It reads from the store on demand, so a slow reader holds nothing up and is merely dropped. */
@Singleton
public final class EventFeed {
    private static final int EVENTS_AT_ONCE = 200;
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final Duration LONGEST_STALL = Duration.ofSeconds(30);

    private final Vertx vertx;
    private final Views views;
    private final Keys keys;

    private final InFlight inFlight;

    EventFeed(Vertx vertx, Views views, Keys keys, InFlight inFlight) {
        this.inFlight = inFlight;
        this.vertx = vertx;
        this.views = views;
        this.keys = keys;
    }

    /**
     * The messages for the events after a sequence, a page at a time. An empty page is a heartbeat.
     *
     * @param drop ends the connection of a reader that has stalled, has lost its key, or has fallen behind the history
     */
    public <M> Multi<List<M>> follow(
            Caller caller, String account, long after, Function<AccountEvent, List<M>> render, Runnable drop) {
        var sent = new AtomicLong(after);
        var stall = new AtomicLong(-1);
        InFlight.Hold unwritten = inFlight.hold();
        Runnable onEnd = () -> {
            vertx.cancelTimer(stall.get());
            unwritten.release();
        };
        return Multi.createBy()
                .repeating()
                // The next look is under way before the page before it counts as written.
                .uni(() -> Uni.createFrom().<List<M>>emitter(next -> {
                    vertx.cancelTimer(stall.get());
                    InFlight.Hold starting = inFlight.hold();
                    starting.take();
                    unwritten.release();
                    Cancellable look = page(account, sent, render)
                            .invoke(page -> {
                                if (!page.isEmpty()) {
                                    unwritten.takeForMessages();
                                }
                            })
                            .subscribe()
                            .with(next::complete, next::fail);
                    next.onTermination(look::cancel);
                    starting.release();
                }))
                .indefinitely()
                .select()
                .first(page -> keys.stillAdmits(caller))
                .invoke(page -> stall.set(vertx.setTimer(LONGEST_STALL.toMillis(), timer -> drop.run())))
                .onFailure()
                .recoverWithCompletion()
                .onCompletion()
                .invoke(drop)
                .onTermination()
                .invoke(onEnd);
    }

    private record Page<M>(long through, List<M> messages) {}

    private <M> Uni<List<M>> page(String account, AtomicLong sent, Function<AccountEvent, List<M>> render) {
        long after = sent.get();
        return views.await(
                        account,
                        HEARTBEAT,
                        () -> Optional.of(views.events(account, after, EVENTS_AT_ONCE))
                                .filter(events -> !events.isEmpty())
                                .map(events -> new Page<>(
                                        events.get(events.size() - 1).sequence(),
                                        events.stream()
                                                .flatMap(event -> render.apply(event).stream())
                                                .toList())))
                .map(found -> found.orElse(new Page<>(after, List.of())))
                .invoke(page -> sent.set(page.through()))
                .map(Page::messages);
    }
}
