package io.fillmore.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.testkit.Api;
import io.fillmore.testkit.RunningFillmore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backtests of bots that need only a shell. Those in Python and Node are in .ci/bots. */
class BotIT {
    private static final String BARS = """
            time,symbol,open,high,low,close,volume
            2024-03-11T15:59-04:00,XYZ,9,9,9,9,5000
            2024-03-12T09:30-04:00,XYZ,10,10,10,10,5000
            2024-03-12T09:31-04:00,XYZ,11,11,11,11,5000
            2024-03-12T09:32-04:00,XYZ,12,12,12,12,5000
            """;

    /** Leaves a process of its own behind, whose parent has ended. */
    private static final String ORPHAN = "(sleep 600 & echo $! >pid); ";

    @TempDir
    Path folder;

    private String scenario = "{start: 2024-03-12, data: {path: bars.csv, barTime: start}}";
    private Process backtest;

    @AfterEach
    void stop() {
        backtest.destroy();
    }

    @Test
    void aBotThatStepsTheClockSeesOnlyThePastAndIsStoppedAtTheEnd() throws Exception {
        start(ORPHAN + "echo started; echo $APCA_API_BASE_URL >url; sleep 600");
        Api api = new Api(awaitLine("url"), Map.of("APCA-API-KEY-ID", "any"));

        api.post("/v1/clock/run-until", "{'time':'2024-03-12T09:31:30-04:00'}").ok();
        assertThat(api.get("/v2/stocks/XYZ/bars?timeframe=1Min&start=2024-03-01&end=2030-01-01")
                        .ok()
                        .findValues("c"))
                .extracting(JsonNode::asInt)
                .containsExactly(9, 10);
        api.post("/v2/orders", "{'symbol':'XYZ','qty':5,'side':'buy','type':'market','time_in_force':'day'}")
                .ok();
        api.post("/v1/clock/step", "{'duration':'P9D'}");

        assertEndsWith(0);
        assertThat(folder.resolve("out/day/report.html")).exists();
        assertThat(folder.resolve("out/day/events.jsonl")).content().containsOnlyOnce("\"event\":\"fill\"");
        assertThat(folder.resolve("out/day/bot.log")).content().matches("2024-03-12 \\d\\d:\\d\\d:00 started\n");
    }

    @Test
    void aDividendIsListedOnceAnnouncedAndAdjustsTheBarsBeforeIt() throws Exception {
        scenario = "{start: 2026-01-05, end: 2026-04-30, data: {simulated: 1}}";
        start("echo $APCA_API_BASE_URL >url; sleep 600");
        Api api = new Api(awaitLine("url"), Map.of("APCA-API-KEY-ID", "any"));
        String actions = "/v1/corporate-actions?symbols=KO&start=2026-01-01&end=2026-04-05";
        Function<String, Double> close = adjustment -> api.get(
                        "/v2/stocks/KO/bars?timeframe=1Day&start=2026-01-02&limit=1&adjustment=" + adjustment)
                .ok()
                .at("/bars/0/c")
                .asDouble();
        assertThat(api.get(actions).ok().path("corporate_actions")).isEmpty();

        api.post("/v1/clock/run-until", "{'time':'2026-04-06T00:00:00Z'}").ok();

        double rate = api.get(actions)
                .ok()
                .at("/corporate_actions/cash_dividends/0/rate")
                .asDouble();
        assertThat(rate)
                .isPositive()
                .isCloseTo(close.apply("raw") - close.apply("dividend"), Percentage.withPercentage(20));
    }

    @Test
    void aCrashGivesItsStatusAndLastLines() throws Exception {
        start(ORPHAN + "printf 'out of \\033[2Jideas'; exit 7");

        assertEndsWith(7);
        assertThat(folder.resolve("printed")).content().contains("the bot exited with status 7", "out of ?[2Jideas");
    }

    @Test
    void aHangTimesOut() throws Exception {
        start(ORPHAN + "sleep 600", "--bot-timeout", "1");

        assertEndsWith(124);
        assertThat(folder.resolve("printed")).content().contains("the bot timed out");
    }

    @Test
    void killingTheCommandStopsTheBot() throws Exception {
        start(ORPHAN + "sleep 600");
        awaitLine("pid");

        backtest.destroyForcibly();

        assertEndsWith(137);
    }

    private void start(String bot, String... flags) throws IOException {
        Files.writeString(folder.resolve("bars.csv"), BARS);
        Files.writeString(folder.resolve("day.yaml"), scenario);
        List<String> command = new ArrayList<>(
                List.of(RunningFillmore.ROOT.resolve("fillmore").toString(), "backtest", "day.yaml", "--bot", bot));
        command.addAll(List.of(flags));
        backtest = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("printed").toFile())
                .start();
    }

    private String awaitLine(String file) {
        return await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> Files.readString(folder.resolve(file)), text -> text.endsWith("\n"))
                .strip();
    }

    private void assertEndsWith(int status) throws Exception {
        assertThat(backtest.waitFor(2, TimeUnit.MINUTES)).isTrue();
        assertThat(backtest.exitValue())
                .as(Files.readString(folder.resolve("printed")))
                .isEqualTo(status);
        long orphan = Long.parseLong(awaitLine("pid"));
        await().atMost(Duration.ofSeconds(30))
                .until(() -> ProcessHandle.of(orphan)
                        .filter(RunningFillmore::isRunning)
                        .isEmpty());
    }
}
