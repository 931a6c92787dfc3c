package io.fillmore.backtest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.fillmore.backtest.performance.Performance;
import io.fillmore.backtest.report.CostsCsv;
import io.fillmore.backtest.report.FillsCsv;
import io.fillmore.backtest.report.ReportPage;
import io.fillmore.backtest.report.RunRecord;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.ledger.Position;
import io.fillmore.engine.simulation.Simulation;
import io.fillmore.feeds.scenario.Moment;
import io.fillmore.feeds.scenario.Scenario;
import io.fillmore.json.Json;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files of one run. {@code summary.json} is written last, so a folder without it holds a run that failed. */
public final class ResultFolder implements Backtest.Observer, Closeable {
    private final Path folder;
    private final OutputStream events;
    private final FillsCsv fills;
    private final CostsCsv costs;
    private final RunRecord record;
    private boolean closed;

    private record Summary(@JsonUnwrapped PortfolioSnapshot end, Performance performance) {}

    public ResultFolder(Path folder, Scenario scenario) throws IOException {
        this.folder = Files.createDirectories(folder);
        discard(folder);
        costs = new CostsCsv(folder.resolve("costs.csv"));
        record = new RunRecord(scenario, costs::write);
        fills = new FillsCsv(folder.resolve("fills.csv"));
        events = new BufferedOutputStream(Files.newOutputStream(folder.resolve("events.jsonl")));
    }

    /** Removes an earlier run's results, which could be taken for this one's. */
    static void discard(Path folder) throws IOException {
        for (String name : List.of(
                "summary.json", "events.jsonl", "compare.json", "fills.csv", "costs.csv", "report.html", "bot.log")) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    @Override
    public void onEvent(AccountEvent event) {
        fills.onEvent(event);
        record.onEvent(event);
        try {
            events.write(Json.bytes(event));
            events.write('\n');
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void onPosition(Position position) {
        record.onPosition(position);
    }

    @Override
    public void onStep(Moment moment, Simulation simulation) {
        record.onStep(moment, simulation);
    }

    public ReportPage.Run finish(Backtest.Result result, List<String> warnings) throws IOException {
        PortfolioSnapshot snapshot = result.snapshot();
        Performance performance = record.finish(result.market());
        close();
        var run = new ReportPage.Run(record, snapshot, performance, result.readings(), warnings);
        Files.write(folder.resolve("report.html"), ReportPage.of(run));
        Files.writeString(folder.resolve("summary.json"), Json.pretty(new Summary(snapshot, performance)));
        return run;
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (fills;
                    costs) {
                events.close();
            }
        }
    }
}
