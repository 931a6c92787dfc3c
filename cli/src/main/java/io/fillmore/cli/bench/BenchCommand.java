package io.fillmore.cli.bench;

import io.fillmore.cli.up.FeedOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the benchmarks. */
@Command(
        name = "bench",
        description = "Measure speed on this machine. It takes about 20 minutes, and wants it otherwise idle.")
public final class BenchCommand implements Callable<Integer> {
    /** The groups of measurements. */
    enum Part {
        BACKTEST,
        BOT,
        FILES,
        MARGIN,
        PIPELINE,
        NEIGHBOURS,
        DISK,
        REST,
        MONTH
    }

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description =
                    "backtest, bot, files, margin, pipeline, neighbours, disk, rest or month. Default: all but files, disk and month.")
    private List<Part> parts = List.of(Part.BACKTEST, Part.BOT, Part.MARGIN, Part.PIPELINE, Part.NEIGHBOURS, Part.REST);

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A LEAN data folder with IBM's ticks of 7 to 11 October 2013, for the backtest figures.")
    private @Nullable Path data;

    @Option(names = "--port-offset", paramLabel = "N", description = "Default: 700")
    private int portOffset = 700;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Figures.print(
                "machine",
                "%d cores, Java %s",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"));
        if (parts.contains(Part.BACKTEST)) {
            if (data == null) {
                Figures.print("backtest on ticks", "left out: pass --data");
            } else {
                new TickBench(data).run();
            }
            AccountsBench.run();
        }
        if (parts.contains(Part.BOT)) {
            BotBench.run();
        }
        if (parts.contains(Part.FILES)) {
            FilesBench.run();
        }
        if (parts.contains(Part.MARGIN)) {
            MarginBench.run();
        }
        if (parts.contains(Part.PIPELINE)) {
            try (var system = new BenchSystem(portOffset, FeedOptions.published(), true);
                    var pipeline = new PipelineBench(system)) {
                pipeline.run();
            }
        }
        if (parts.contains(Part.NEIGHBOURS)) {
            try (var system = new BenchSystem(portOffset, FeedOptions.published(), true)) {
                new NeighboursBench(system).run();
            }
        }
        if (parts.contains(Part.DISK)) {
            try (var system = new BenchSystem(portOffset, FeedOptions.published(), true)) {
                DiskBench.run(system);
            }
        }
        if (parts.contains(Part.REST)) {
            try (var system = new BenchSystem(portOffset, new FeedOptions(), false)) {
                RestBench.run(system);
            }
        }
        if (parts.contains(Part.MONTH)) {
            try (var system = new BenchSystem(portOffset, new FeedOptions(), false)) {
                MonthBench.run(system);
            }
        }
        return 0;
    }
}
