package io.fillmore.marketdata.clock;

import static java.util.Objects.requireNonNull;

import io.fillmore.api.ApiError;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.data.api.ClockControl;
import io.fillmore.engine.value.Names;
import io.fillmore.json.Stored;
import io.fillmore.marketdata.feed.FeedSettings;
import io.fillmore.messaging.Outbound;
import io.fillmore.messaging.Topic;
import io.fillmore.messaging.TopicFollower;
import io.fillmore.messaging.protocol.MarketClock;
import io.fillmore.service.core.KafkaAccess;
import io.fillmore.service.http.kafka.KafkaMarket;
import io.fillmore.service.http.kafka.OutboundChannel;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/** The replay control. Any replica may change it, and the one that owns the clock obeys. */
@Singleton
@Startup
final class Controls implements ClockControl {
    private static final String KEY = "replay";

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final FeedSettings feed;
    private final KafkaMarket market;
    private final SharedMarket shared;
    private final AtomicLong lastVersion = new AtomicLong();
    private final TopicFollower follower;
    private final OutboundChannel channel;
    private final AtomicReference<ReplayControl> current;

    Controls(KafkaAccess kafka, FeedSettings feed, OutboundChannel channel, KafkaMarket market, SharedMarket shared) {
        this.feed = feed;
        this.market = market;
        this.shared = shared;
        this.channel = channel;
        current = new AtomicReference<>(ReplayControl.initial(feed));

        follower = kafka.follow(Topic.CONTROLS, (key, value) -> {
            if (value != null) {
                adopt(current, Stored.read(value, ReplayControl.class));
            }
        });
    }

    private static void adopt(AtomicReference<ReplayControl> current, ReplayControl next) {
        current.updateAndGet(
                old -> next.settings().equals(old.settings()) && next.version() > old.version() ? next : old);
    }

    boolean isLoaded() {
        return follower.isCaughtUp();
    }

    ReplayControl current() {
        return requireNonNull(current.get());
    }

    @Override
    public Mode mode() {
        return new Mode(
                Names.of(feed.kind()),
                isControllable() ? current().speed() : null,
                feed.inLockstep(),
                feed.waitForBot());
    }

    @Override
    public Uni<Void> pause() {
        return change(ReplayControl::pause, true);
    }

    @Override
    public Uni<Void> resume() {
        return change(control -> control.play(null, null), false);
    }

    @Override
    public Uni<Void> setSpeed(BigDecimal speed) {
        return change(control -> control.atSpeed(speed), false);
    }

    @Override
    public Uni<Void> playSteps(long steps) {
        return change(control -> control.play(null, shared.clock().played() + steps), true);
    }

    @Override
    public Uni<Void> playUntil(Instant time) {
        return change(control -> control.play(time, null), true);
    }

    /** Done once the clock has obeyed, or after half a minute with the state still {@code running}. */
    private Uni<Void> change(UnaryOperator<ReplayControl> change, boolean stops) {
        if (!isControllable()) {
            throw new ApiError(
                    409,
                    "not_a_replay",
                    null,
                    "The " + Names.of(feed.kind()) + " feed's clock cannot be controlled"
                            + (feed.today() ? " while it keeps real time" : ""));
        }
        ReplayControl before = current();
        ReplayControl next = change.apply(before)
                .numbered(lastVersion.updateAndGet(
                        last -> Math.max(Math.max(last, before.version()) + 1, System.currentTimeMillis())));
        return channel.send(Outbound.to(Topic.CONTROLS, 0, KEY, Stored.write(next)))
                .invoke(() -> adopt(current, next))
                .call(() -> market.await(
                        List.of(),
                        LONGEST_WAIT,
                        Uni.createFrom().item(() -> hasObeyed(shared.clock(), next.version(), stops))));
    }

    private boolean isControllable() {
        return feed.isScripted() && !feed.today();
    }

    private static boolean hasObeyed(MarketClock clock, long version, boolean stops) {
        return clock.control() > version
                || (clock.control() == version && (!stops || clock.state() != MarketClock.State.RUNNING));
    }
}
