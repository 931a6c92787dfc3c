package io.fillmore.backtest;

import io.fillmore.backtest.report.ReportPage;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.models.ModelPlugin;
import io.fillmore.engine.settings.Profile;
import io.fillmore.engine.value.Names;
import io.fillmore.feeds.scenario.Scenario;
import io.fillmore.feeds.scenario.ScenarioFile;
import io.fillmore.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a scenario file and writes its folder of results: under its own profile, or under each of two. */
public record BacktestJob(
        Path file,
        Path out,
        List<Profile> compared,
        List<ModelPlugin> plugins,
        Consumer<String> warnings,
        Backtest.Observer progress,
        Player player) {
    /** Plays one run to its end. It may put files of its own in the run's folder. */
    @FunctionalInterface
    public interface Player {
        Player ALONE =
                (setup, folder) -> Backtest.run(setup.scenario(), setup.plugins(), setup.observers(), setup.warnings());

        Backtest.Result play(Backtest.Setup setup, Path folder) throws IOException;
    }
    /** The final state of each run, and their comparison if there are two. */
    public record Outcome(
            List<PortfolioSnapshot> runs, @Nullable Comparison comparison, List<String> readings) {}

    private record Finished(Backtest.Result result, ReportPage.Run report) {}

    public Path folder() {
        return out.resolve(ScenarioFile.nameOf(file));
    }

    private Path folderOf(Profile compared) {
        return folder().resolve(Names.of(compared));
    }

    public Outcome run() throws IOException {
        ResultFolder.discard(folder());
        for (Profile profile : Profile.values()) {
            ResultFolder.discard(folderOf(profile));
        }
        Scenario scenario = ScenarioFile.read(file);
        if (compared.isEmpty()) {
            Backtest.Result result = run(scenario, folder(), List.of()).result();
            return new Outcome(List.of(result.snapshot()), null, result.readings());
        }
        List<Comparison.Run> runs = new ArrayList<>();
        List<ReportPage.Run> reports = new ArrayList<>();
        for (Profile profile : compared) {
            var flows = new Flows(scenario);
            Finished finished = run(scenario.withProfile(profile), folderOf(profile), List.of(flows));
            runs.add(new Comparison.Run(finished.result(), flows));
            reports.add(finished.report());
        }
        Comparison comparison = Comparison.of(runs.get(0), runs.get(1));
        Files.write(
                folder().resolve("report.html"),
                ReportPage.comparing(
                        reports.get(0),
                        reports.get(1),
                        comparison.difference(),
                        comparison.parts().labelled()));
        Files.writeString(folder().resolve("compare.json"), Json.pretty(comparison));
        return new Outcome(
                runs.stream().map(run -> run.result().snapshot()).toList(),
                comparison,
                runs.get(0).result().readings());
    }

    private Finished run(Scenario scenario, Path folder, List<Backtest.Observer> more) throws IOException {
        try (var files = new ResultFolder(folder, scenario)) {
            var cautions = new Cautions(warnings);
            Backtest.Result result = player.play(
                    new Backtest.Setup(
                            scenario,
                            plugins,
                            Stream.concat(Stream.of(files, progress, cautions), more.stream())
                                    .toList(),
                            cautions::warn),
                    folder);
            return new Finished(result, files.finish(result, cautions.kept()));
        }
    }
}
