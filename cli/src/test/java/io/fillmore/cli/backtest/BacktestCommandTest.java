package io.fillmore.cli.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.backtest.BacktestJob;
import io.fillmore.engine.settings.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class BacktestCommandTest {
    @TempDir
    Path folder;

    @Test
    void oneFailingScenarioDoesNotStopTheOthers() throws IOException {
        Path good = Files.writeString(folder.resolve("good.csv"), "symbol,time,price\nXYZ,2024-03-12T14:15Z,5");
        Path bad = Files.writeString(folder.resolve("bad.csv"), "symbol,time,price\nXYZ,2024-03-12T14:15,5");
        Path out = folder.resolve("out");
        assertThat(new CommandLine(new BacktestCommand())
                        .execute(bad.toString(), good.toString(), "--out=" + out, "--plugins=" + folder))
                .isEqualTo(1);
        assertThat(out.resolve("good").toFile().list())
                .containsExactlyInAnyOrder("events.jsonl", "summary.json", "fills.csv", "costs.csv", "report.html");
        assertThat(out.resolve("bad/summary.json")).doesNotExist();
    }

    @Test
    void aPlainRunRemovesTheResultsOfAnEarlierComparison() throws IOException {
        Path data = Files.writeString(folder.resolve("day.csv"), "symbol,time,price\nXYZ,2024-03-12T14:15Z,5");
        Path out = folder.resolve("out");
        for (List<Profile> compared : List.of(List.of(Profile.values()), List.<Profile>of())) {
            new BacktestJob(data, out, compared, List.of(), warning -> {}, event -> {}, BacktestJob.Player.ALONE).run();
            assertThat(Files.exists(out.resolve("day/lean/summary.json"))).isEqualTo(!compared.isEmpty());
        }
    }
}
