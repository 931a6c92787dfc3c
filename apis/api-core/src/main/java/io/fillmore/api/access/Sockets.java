package io.fillmore.api.access;

import io.netty.channel.ChannelHandlerContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** WebSocket routes. Their clients give their key in a first message, so the routes come before the gate. */
public final class Sockets {
    /** How long a socket may stay open without a key. */
    public static final Duration TIME_TO_AUTHENTICATE = Duration.ofSeconds(10);

    private static final long SECONDS_TO_SAY_GOODBYE = 2;

    private Sockets() {}

    /** Closes a socket, by force if need be: a polite close waits for a reader that may never read again. */
    @SuppressWarnings("FutureReturnValueIgnored") // A channel that is closed already is what is wanted.
    public static void close(RoutingContext request, ServerWebSocket socket) {
        socket.close();
        ChannelHandlerContext channel = ((ConnectionBase) request.request().connection()).channelHandlerContext();

        channel.executor().schedule(() -> channel.close(), SECONDS_TO_SAY_GOODBYE, TimeUnit.SECONDS);
    }

    /** Done once the write has left this process, so that a stream asks for more only as fast as its reader reads.
     * A write fails only when the connection is gone, which its close handler deals with. */
    public static Uni<Void> written(Supplier<Future<Void>> write) {
        return Uni.createFrom()
                .completionStage(() -> write.get().otherwiseEmpty().toCompletionStage());
    }

    static boolean isUpgrade(RoutingContext request) {
        return "websocket".equalsIgnoreCase(request.request().getHeader("Upgrade"));
    }

    public static void route(Router router, String path, BiConsumer<RoutingContext, ServerWebSocket> onOpen) {
        router.get(path).order(Gate.ORDER - 1).handler(request -> {
            if (!isUpgrade(request)) {
                request.next();
                return;
            }
            request.request().toWebSocket().onSuccess(socket -> {
                // A client that vanishes is no fault of the service's.
                socket.exceptionHandler(gone -> socket.close());
                onOpen.accept(request, socket);
            });
            request.request().resume();
        });
    }
}
