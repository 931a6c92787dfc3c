package io.fillmore.cli.data;

import io.fillmore.engine.value.InvalidInput;
import io.fillmore.feeds.inspect.Inspection;
import io.fillmore.feeds.scenario.Moment;
import io.fillmore.feeds.scenario.Scenario;
import io.fillmore.feeds.scenario.ScenarioFile;
import io.fillmore.feeds.scenario.Timeline;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Looks at market data without running anything on it. */
@Command(name = "data", description = "Look at files of market data.")
public final class DataCommand {
    @Command(
            name = "inspect",
            description = "Say how data is read, and show its first events, gaps, crossed quotes and likely splits.")
    int inspect(
            @Parameters(
                            paramLabel = "PATH",
                            description =
                                    "A file, zip file or folder of data; or a scenario, whose settings then apply.")
                    Path path) {
        boolean scenario = Files.isRegularFile(path) && path.toString().matches("(?is).*\\.(json|ya?ml)(\\.gz)?");
        Scenario read = InvalidInput.within(
                path.toString(), () -> scenario ? ScenarioFile.read(path) : ScenarioFile.ofData(path));
        var timeline = new Timeline(List.of(read), warning -> System.err.println("warning: " + warning));
        timeline.readings().forEach(reading -> System.out.println("Read " + reading));
        var inspection = new Inspection();
        for (Moment moment = timeline.next(); moment != null; moment = timeline.next()) {
            moment.events().forEach(inspection::add);
        }
        print("Events", inspection.events);
        print("Gaps", inspection.gaps);
        print("Crossed quotes", inspection.crossed);
        print("Jumps that look like unplayed splits", inspection.jumps);
        return 0;
    }

    private static void print(String title, Inspection.Findings found) {
        System.out.printf(Locale.ROOT, "%s: %,d%n", title, found.count());
        found.first().forEach(line -> System.out.println("  " + line));
    }
}
