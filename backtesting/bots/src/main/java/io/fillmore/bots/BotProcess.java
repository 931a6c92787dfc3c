package io.fillmore.bots;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A bot, and whatever it starts. Closing it leaves none of them running. */
public final class BotProcess implements Closeable {
    private static final String MARK = "FILLMORE_BOT";
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(2);
    private static final long LOOK_EVERY_MILLIS = 20;
    private static final int LOOKS_FOR_EACH_CENSUS = 50;
    private static final String NO_PROXY = "127.0.0.1,localhost,alpaca.markets,.alpaca.markets";

    /** Fillmore's two ports on loopback, and a key to it. */
    public record Access(int tradingPort, int dataPort, String keyId, String secret) {}

    private final Process process;
    private final String mark;
    private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();
    private final Thread onExit = new Thread(this::stop);
    private long looks;

    /** The builder has the command, and says where its output goes. */
    public BotProcess(ProcessBuilder builder, BotFolder folder, Access access) throws IOException {
        prepare(builder.environment(), folder.path, access);
        mark = MARK + "=" + folder.path + "\0";
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    private static void prepare(Map<String, String> environment, Path folder, Access access) {
        String trading = "://127.0.0.1:" + access.tradingPort();
        String data = "://127.0.0.1:" + access.dataPort();
        environment.put(MARK, folder.toString());
        environment.put("FILLMORE_TRADING_PORT", String.valueOf(access.tradingPort()));
        environment.put("FILLMORE_DATA_PORT", String.valueOf(access.dataPort()));
        List.of("APCA_API_KEY_ID", "ALPACA_API_KEY").forEach(name -> environment.put(name, access.keyId()));
        List.of("APCA_API_SECRET_KEY", "ALPACA_SECRET_KEY").forEach(name -> environment.put(name, access.secret()));
        List.of("APCA_API_OAUTH", "APCA_API_OAUTH_TOKEN").forEach(environment::remove);
        environment.put("APCA_API_BASE_URL", "http" + trading);
        // Version 3 of the Node SDK reads the second, and without it would take DATA_PROXY_WS for its REST URL.
        List.of("APCA_API_DATA_URL", "APCA_DATA_BASE_URL").forEach(name -> environment.put(name, "http" + data));
        environment.put("DATA_PROXY_WS", "ws" + data + "/v2");
        // A proxy would carry a request to Alpaca past the shim.
        List.of("NO_PROXY", "no_proxy").forEach(name -> prepend(environment, name, NO_PROXY, ","));
        prepend(environment, "PYTHONPATH", folder.resolve("python").toString(), ":");
        prepend(environment, "NODE_OPTIONS", "--require \"" + folder.resolve("node/shim.cjs") + "\"", " ");
        environment.put("PYTHONUNBUFFERED", "1");
        // Otherwise the order of a set differs from run to run.
        environment.putIfAbsent("PYTHONHASHSEED", "0");
    }

    private static void prepend(Map<String, String> environment, String name, String value, String separator) {
        environment.merge(name, value, (old, same) -> old.isEmpty() ? value : value + separator + old);
    }

    public Process process() {
        return process;
    }

    /** Waits a moment, and says whether the bot has exited. Call it in a loop, which also keeps track of its children. */
    public boolean exitsSoon() throws InterruptedException {
        boolean exited = process.waitFor(LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
        if (looks++ % LOOKS_FOR_EACH_CENSUS == 0) {
            noteDescendants();
        }
        return exited;
    }

    /** A process whose parent has ended is no longer a descendant, so each must be seen before then. */
    private void noteDescendants() {
        seen.removeIf(handle -> !handle.isAlive());
        process.descendants().forEach(seen::add);
    }

    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private void stop() {
        // Parents first, so that none reports its child's end.
        family().forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + TIME_TO_STOP.toNanos();
        while (process.isAlive() && deadline - System.nanoTime() > 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
        family().forEach(ProcessHandle::destroyForcibly);
    }

    private List<ProcessHandle> family() {
        noteDescendants();
        return Stream.concat(
                        Stream.of(process.toHandle()),
                        Stream.concat(
                                seen.stream(), ProcessHandle.allProcesses().filter(this::hasInheritedTheMark)))
                .distinct()
                .toList();
    }

    /** Where there is a /proc, this finds even one that left its parent before it was seen. The mark names this run's own folder. */
    private boolean hasInheritedTheMark(ProcessHandle handle) {
        try {
            return Files.readString(
                            Path.of("/proc", String.valueOf(handle.pid()), "environ"), StandardCharsets.ISO_8859_1)
                    .contains(mark);
        } catch (IOException notOurs) {
            return false;
        }
    }
}
