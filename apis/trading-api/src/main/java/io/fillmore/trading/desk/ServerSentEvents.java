package io.fillmore.trading.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fillmore.api.ApiError;
import io.fillmore.api.access.Caller;
import io.fillmore.api.access.Gate;
import io.fillmore.api.access.Limits;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.json.Json;
import io.fillmore.trading.views.Views;
import io.smallrye.mutiny.Multi;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestMulti;

/** An account's events as a {@code text/event-stream}. Each message's id is its event's sequence. */
@Singleton
public final class ServerSentEvents {
    private static final String HEARTBEAT = ": heartbeat\n\n";

    private final Accounts accounts;
    private final EventFeed feed;
    private final Limits limits;

    ServerSentEvents(Accounts accounts, EventFeed feed, Limits limits) {
        this.accounts = accounts;
        this.feed = feed;
        this.limits = limits;
    }

    /** The frames are written here, since Quarkus's own lack the space after the colon that simple clients look for. */
    public RestMulti<byte[]> serve(
            RoutingContext request, String account, String resumeParameter, Function<AccountEvent, List<?>> messages) {
        Caller caller = Gate.caller(request);
        Runnable release = limits.openStream(caller);
        request.addEndHandler(ended -> release.run());
        return RestMulti.fromUniResponse(
                accounts.reach(caller, account).map(head -> resumeAfter(request, resumeParameter, head.sequence())),
                after -> Multi.createBy()
                        .concatenating()
                        .streams(
                                Multi.createFrom().item(List.<String>of()),
                                feed.follow(
                                        caller,
                                        account,
                                        after,
                                        event -> messages.apply(event).stream()
                                                .map(message -> "id: " + event.sequence() + "\ndata: "
                                                        + Json.text(message) + "\n\n")
                                                .toList(),
                                        () -> request.response().reset()))
                        .map(frames -> (frames.isEmpty() ? HEARTBEAT : String.join("", frames)).getBytes(UTF_8)),
                after -> Map.of("Content-Type", List.of("text/event-stream"), "X-Accel-Buffering", List.of("no")));
    }

    /** Where a reader asks to resume: its {@code Last-Event-ID}, or else the parameter, or else from now on. */
    private static long resumeAfter(RoutingContext request, String parameter, long latest) {
        String given = Optional.ofNullable(request.request().getHeader("Last-Event-ID"))
                .orElse(request.request().getParam(parameter, String.valueOf(latest)));
        if (!given.matches("\\d{1,18}")) {
            throw ApiError.of(new InvalidInput(parameter, "must be the sequence number of the last event seen"));
        }
        long after = Long.parseLong(given);
        Views.requireKept(after, latest, parameter);
        return after;
    }
}
