package io.fillmore.cli.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fillmore.backtest.Backtest;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.models.ModelCatalog;
import io.fillmore.engine.settings.Profile;
import io.fillmore.engine.simulation.Simulation;
import io.fillmore.engine.state.MemoryStorage;
import io.fillmore.engine.value.Names;
import io.fillmore.engine.value.Require;
import io.fillmore.feeds.scenario.Moment;
import io.fillmore.feeds.scenario.Scenario;
import io.fillmore.feeds.scenario.ScenarioFile;
import io.fillmore.feeds.scenario.Timeline;
import io.fillmore.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The backtest on real ticks, with orders resting far from the market. */
final class TickBench {
    private static final LocalDate FIRST_DAY = LocalDate.of(2013, 10, 7);
    private static final Instant ORDERS_PLACED = Zones.at(FIRST_DAY, 9, 31);
    private static final Instant ORDERS_RESTING = ORDERS_PLACED.plusSeconds(60);
    private static final int DAYS = 5;

    private final Path data;
    private long digits;

    /** What a run did from a minute after its orders were placed. {@code busyNanos} is the playing thread's processor time. */
    private record Run(long events, double seconds, long busyNanos, long liveBytes) {
        double rate() {
            return events / seconds;
        }

        double busyEach() {
            return (double) busyNanos / events;
        }
    }

    TickBench(Path data) {
        this.data = data;
        Require.that(Files.isDirectory(data.resolve("equity/usa/tick/ibm")), "--data", "has no equity/usa/tick/ibm");
    }

    void run() throws IOException, InterruptedException, ExecutionException {
        double baseline = Figures.bestRate(3, this::inflateAndScan);
        Figures.print("inflating the zips and scanning digits", "%,.0f ticks/s", baseline);
        Run all = best(8, Profile.LEAN, 1000, Long.MAX_VALUE);
        Figures.print(
                "backtest, 1,000 resting orders",
                "%,.0f ticks/s, %.2f of that baseline (%,d ticks)",
                all.rate(),
                all.rate() / baseline,
                all.events());
        double realistic = best(6, Profile.REALISTIC, 1000, Long.MAX_VALUE).rate();
        Figures.print("  realistic", "%,.0f ticks/s, %.2f of that baseline", realistic, realistic / baseline);
        Figures.print(
                "  with 10,000 resting orders",
                "%+.0f%% cost per tick",
                100
                        * (all.rate()
                                        / best(4, Profile.LEAN, 10_000, Long.MAX_VALUE)
                                                .rate()
                                - 1));
        // By processor time, since a tenth is all read ahead before the clock starts, and so never waits.
        Run tenth = best(4, Profile.LEAN, 1000, all.events() / 10);
        Figures.print(
                "  with ten times the data",
                "%+.0f%% cost per tick; live heap %d MB, against %d MB",
                100 * (all.busyEach() / tenth.busyEach() - 1),
                all.liveBytes() >> 20,
                tenth.liveBytes() >> 20);
        CommandBench.run(data, baseline);
        inParallel();
    }

    /** The first runs warm the JVM up. */
    private Run best(int runs, Profile profile, int orders, long most) {
        return Stream.generate(() -> backtest(profile, orders, most))
                .limit(runs)
                .max(Comparator.comparing(Run::rate))
                .orElseThrow();
    }

    private void inParallel() throws InterruptedException, ExecutionException {
        int cores = Runtime.getRuntime().availableProcessors();
        List<Callable<PortfolioSnapshot>> scenarios = Collections.nCopies(
                2 * cores,
                () -> Backtest.run(farOrders(Profile.LEAN, 1000), List.of(), List.of(), warning -> {})
                        .snapshot());
        Set<String> results = new HashSet<>();
        double oneByOne = Double.MAX_VALUE;
        double atOnce = Double.MAX_VALUE;
        // In turn, so that neither pays alone for warming the JVM up.
        for (int round = 0; round < 5; round++) {
            oneByOne = Math.min(oneByOne, secondsToRun(scenarios, 1, results));
            atOnce = Math.min(atOnce, secondsToRun(scenarios, cores, results));
        }
        Figures.print(
                scenarios.size() + " scenarios at once",
                "%.2f times as fast as one by one; %s results",
                oneByOne / atOnce,
                results.size() == 1 ? "the same" : "DIFFERENT");
    }

    private static double secondsToRun(List<Callable<PortfolioSnapshot>> scenarios, int threads, Set<String> results)
            throws InterruptedException, ExecutionException {
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            long startedAt = System.nanoTime();
            for (Future<PortfolioSnapshot> result : workers.invokeAll(scenarios)) {
                results.add(Json.text(result.get()));
            }
            return Figures.secondsSince(startedAt);
        } finally {
            workers.shutdown();
        }
    }

    private long inflateAndScan() {
        long lines = 0;
        try (Stream<Path> zips = Files.list(data.resolve("equity/usa/tick/ibm"))) {
            for (Path path : zips.toList()) {
                try (var zip = new ZipFile(path.toFile());
                        InputStream in = zip.getInputStream(zip.entries().nextElement())) {
                    long value = 0;
                    for (byte c : in.readAllBytes()) {
                        lines += c == '\n' ? 1 : 0;
                        value = c >= '0' ? value * 10 + c - '0' : 0;
                        digits += value;
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        // Used, so that the compiler cannot drop the scan.
        return digits == 1 ? 0 : lines;
    }

    /** Plays the days, up to {@code most} events. */
    private Run backtest(Profile profile, int orders, long most) {
        Scenario scenario = farOrders(profile, orders);
        var simulation = new Simulation(new MemoryStorage(), new ModelCatalog(List.of()), event -> {});
        simulation.open(scenario.accountName(), scenario.account());
        var timeline = new Timeline(List.of(scenario), warning -> {});
        long events = 0;
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long busyBefore = 0;
        long startedAt = System.nanoTime();
        for (Moment moment = timeline.next(); moment != null && events < most; moment = timeline.next()) {
            simulation.advance(moment.time(), moment.events(), moment.commands());
            events += moment.events().size();
            if (moment.time().isBefore(ORDERS_RESTING)) {
                events = 0;
                startedAt = System.nanoTime();
                busyBefore = threads.getCurrentThreadCpuTime();
            }
        }
        double seconds = Figures.secondsSince(startedAt);
        long busy = threads.getCurrentThreadCpuTime() - busyBefore;
        System.gc();
        long live = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        PortfolioSnapshot result = simulation.brokerage().snapshot(scenario.accountName());
        Require.that(result.orders() == orders, "--data", "did not let the orders be placed");
        return new Run(events, seconds, busy, live);
    }

    private Scenario farOrders(Profile profile, int orders) {
        IntUnaryOperator side = i -> i % 2 == 0 ? 1 : -1;
        return ScenarioFile.read(
                "bench", data, scenario(data, profile, orders, side, i -> 18_200L - side.applyAsInt(i) * (1000L + i)));
    }

    /** Limit orders, each with its quantity and its price in cents. */
    static ObjectNode scenario(
            Path data, Profile profile, int orders, IntUnaryOperator quantity, IntToLongFunction cents) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("start", FIRST_DAY.toString())
                .put("end", FIRST_DAY.plusDays(DAYS - 1L).toString());
        json.putObject("models").put("profile", Names.of(profile));
        json.putObject("account").put("cash", 100_000_000);
        json.putObject("data")
                .put("path", data.toAbsolutePath().toString())
                .put("resolution", "tick")
                .putArray("symbols")
                .add("IBM");
        ArrayNode commands = json.putArray("commands");
        for (int i = 0; i < orders; i++) {

            commands.addObject()
                    .put("time", ORDERS_PLACED.toString())
                    .put("action", "place")
                    .put("type", "limit")
                    .put("symbol", "IBM")
                    .put("quantity", quantity.applyAsInt(i))
                    .put("limitPrice", BigDecimal.valueOf(cents.applyAsLong(i), 2));
        }
        return json;
    }
}
