package io.fillmore.cli.up;

import io.fillmore.cli.common.CommandFailure;
import io.fillmore.engine.value.Require;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on loopback. */
final class Ports {
    private static final int HIGHEST = 65_535;

    private Ports() {}

    static void requireFree(int port, String user) {
        Require.that(
                port >= 1 && port <= HIGHEST, "--port-offset", "makes the port " + port + ", which does not exist");
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        } catch (IOException busy) {
            throw new CommandFailure(
                    "port " + port + ", for " + user + ", is in use: stop what holds it, or pass --port-offset");
        }
    }

    static int anyFree() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
