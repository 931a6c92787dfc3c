package io.fillmore.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.api.ApiError;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;

/** Lets no request pass without a key, unless its path is one of the few that carry no account or market data. */
@Singleton
public final class Gate {
    /** Routes of a lower order come before the gate, and must ask for a key themselves. */
    public static final int ORDER = -50;

    private static final String CALLER = "fillmore.caller";
    private static final Pattern OPEN =
            Pattern.compile("/|/index\\.html|/favicon\\.ico|/(q|docs|console)(/.*)?|/v1/sessions");

    private final Keys keys;
    private final Limits limits;
    private final CurrentVertxRequest current;
    private final MeterRegistry registry;

    Gate(Keys keys, Limits limits, CurrentVertxRequest current, MeterRegistry registry) {
        this.keys = keys;
        this.limits = limits;
        this.current = current;
        this.registry = registry;
    }

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(this::admit);
    }

    /** The caller of the request that this thread is serving. */
    public Caller caller() {
        return caller(current.getCurrent());
    }

    public static Caller caller(RoutingContext request) {
        return requireNonNull(request.get(CALLER), "an open route has no caller");
    }

    public static void refuse(RoutingContext request, ApiError error) {
        if (error.status() == 429) {
            request.response().putHeader("Retry-After", "1");
        }
        request.request().resume();
        request.response()
                .setStatusCode(error.status())
                .putHeader("Content-Type", "application/json")
                .end(Buffer.buffer(error.bodyFor(request.normalizedPath())));
    }

    private void admit(RoutingContext request) {
        request.response().putHeader("X-Content-Type-Options", "nosniff");
        if (OPEN.matcher(request.normalizedPath()).matches()) {
            request.next();
            return;
        }
        request.addEndHandler(ended -> registry.counter(
                        "fillmore.http.requests",
                        "status",
                        String.valueOf(request.response().getStatusCode()))
                .increment());
        try {
            // A socket's client gives its key later, and would take a 401 to mean that it is wrong.
            if (Sockets.isUpgrade(request)) {
                throw new ApiError(404, "not_found", null, "Fillmore does not serve this stream, or not on this port");
            }
            if (!keys.isLoaded()) {
                throw ApiError.unavailable("The service is starting");
            }
            Caller caller = identify(request.request())
                    .orElseThrow(
                            () -> new ApiError(
                                    401,
                                    "unauthorized",
                                    null,
                                    "Give a key as Basic authentication (keyId:secret) or in Alpaca's headers, or the admin token as a Bearer token"));
            limits.chargeRequest(caller);
            Runnable answered = limits.openRequest(caller);
            request.addEndHandler(ended -> answered.run());
            request.put(CALLER, caller).response().putHeader("Cache-Control", "no-store");
        } catch (ApiError error) {
            refuse(request, error);
            return;
        }
        request.next();
    }

    public Optional<Caller> identify(HttpServerRequest request) {
        String keyId = request.getHeader("APCA-API-KEY-ID");
        if (keyId != null) {
            return keys.authenticate(keyId, requireNonNullElse(request.getHeader("APCA-API-SECRET-KEY"), ""));
        }
        String[] authorization =
                requireNonNullElse(request.getHeader("Authorization"), "").split(" +", 2);
        if (authorization.length == 2 && authorization[0].equalsIgnoreCase("Bearer")) {
            return keys.authenticate(authorization[1].strip());
        }
        return authorization.length == 2 && authorization[0].equalsIgnoreCase("Basic")
                ? basic(authorization[1].strip())
                : Optional.empty();
    }

    private Optional<Caller> basic(String encoded) {
        try {
            String[] pair = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
            return pair.length == 2 ? keys.authenticate(pair[0], pair[1]) : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
