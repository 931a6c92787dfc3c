package io.fillmore.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.json.Json;
import io.fillmore.messaging.Topic;
import io.fillmore.testkit.Api;
import io.fillmore.testkit.FreePorts;
import io.fillmore.testkit.OutsideClient;
import io.fillmore.testkit.RunningFillmore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's path through the product, on the simulated feed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpIT {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Path folder;
    private RunningFillmore fillmore;

    @BeforeAll
    void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        fillmore = RunningFillmore.up(
                folder.resolve("a home"),
                "--record",
                folder.resolve("market.jsonl").toString());
    }

    @AfterAll
    void stop() {
        fillmore.close();
    }

    @Test
    void theCommandLineFillsAnOrderAndManagesAccounts() throws Exception {
        assertThat(cli("order", "buy", "10", "SPY")).contains("fill", "10 SPY at", "is filled");
        assertThat(cli("order", "sell", "1", "SPY", "--limit", "9999", "--id", "far away"))
                .contains("is working");
        assertThat(cli("cancel", "far away")).contains("is canceled");
        assertThat(Json.parse(cli("positions", "--json"))
                        .at("/positions/0/quantity")
                        .asInt())
                .isEqualTo(10);
        assertThat(cli("events")).contains("canceled  far away");
        assertThat(cli("accounts", "create", "mine", "--profile", "realistic", "--cash", "5000"))
                .contains("Secret");
        assertThat(cli("accounts")).containsPattern("mine +realistic +margin +5,000.00");
        assertThat(cli("keys", "rotate", "-a", "mine"))
                .contains(fillmore.keyOf("mine").path("secret").asText());
        String revoked = fillmore.keyOf("mine").path("keyId").asText();
        cli("keys", "revoke", revoked, "-a", "mine");
        assertThat(fillmore.home().resolve("credentials.json")).content().doesNotContain(revoked);
        assertThat(RunningFillmore.run("completion").output()).contains("complete -F");
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(fillmore.home().resolve("credentials.json"))))
                .isEqualTo("rw-------");
    }

    @Test
    void whatCannotWorkGetsOneLine() throws Exception {
        String other = folder.resolve("other").toString();
        String free = String.valueOf(FreePorts.offset());

        assertRefused("is in use by another", "up", "--home", fillmore.home().toString(), "--port-offset", free);
        assertRefused(
                "port " + (8080 + fillmore.offset()),
                "up",
                "--home",
                other,
                "--port-offset",
                String.valueOf(fillmore.offset()));
        assertRefused(
                "cannot reach Kafka",
                "up",
                "--home",
                other,
                "--port-offset",
                free,
                "--kafka",
                "127.0.0.1:" + FreePorts.any());
    }

    @Test
    void theClockPausesStepsAndRunsUntilAndTheRecordingBacktests() throws Exception {
        Instant paused = Instant.parse(
                fillmore.data().post("/v1/clock/pause", "").ok().path("time").asText());

        assertThat(fillmore.data()
                        .post("/v1/clock/step", "{'steps':3}")
                        .ok()
                        .path("time")
                        .asText())
                .isEqualTo(paused.plusSeconds(3).toString());
        assertThat(cli("clock", "until", "2026-01-05T09:40:00-05:00"))
                .startsWith("2026-01-05 09:40:00")
                .contains("paused");
        assertThat(Api.at(8081 + fillmore.offset())
                        .with(fillmore.keyOf("demo"))
                        .post("/v1/clock/step", "")
                        .status())
                .isEqualTo(403);
        Path scenario = Files.writeString(folder.resolve("recorded.yaml"), """
                data: {path: market.jsonl}
                commands: [{time: "2026-01-05T09:40:00-05:00", action: place, type: market, symbol: SPY, quantity: 1}]
                """);
        assertThat(RunningFillmore.run("backtest", scenario.toString(), "--out", folder.toString())
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("recorded/events.jsonl")))
                .contains("\"price\":"
                        + fillmore.data().get("/v1/quotes/SPY").ok().path("ask") + ",");
        assertThat(cli("clock", "resume")).contains("running");
    }

    @Test
    void aSecondFillmoreTakesThisOnesStreamsAsItsLiveFeed() throws IOException {
        JsonNode key = fillmore.keyOf("demo-realistic");
        String data = "127.0.0.1:" + (8081 + fillmore.offset());
        Map<String, String> source = Map.of(
                "APCA_API_KEY_ID", key.path("keyId").asText(),
                "APCA_API_SECRET_KEY", key.path("secret").asText(),
                "FILLMORE_ALPACA_STOCK_STREAM", "ws://" + data + "/v2/iex",
                "FILLMORE_ALPACA_OPTION_STREAM", "ws://" + data + "/v1beta1/indicative",
                "FILLMORE_ALPACA_DATA_URL", "http://" + data,
                "FILLMORE_ALPACA_TRADING_URL", "http://127.0.0.1:" + (8080 + fillmore.offset()));
        try (var second = RunningFillmore.up(
                        RunningFillmore.ROOT.resolve("fillmore"),
                        folder.resolve("second"),
                        source,
                        "--feed",
                        "alpaca",
                        "--symbols",
                        "SPY");
                var kafka = new OutsideClient(fillmore.bootstrap())) {
            // The second is on the wall clock, by which the simulated market's own options may have expired.
            String option = "MSFT690118C00400000";
            for (String symbol : List.of("SPY", option)) {
                Set<String> times = new HashSet<>();
                await("the stream to move " + symbol).atMost(PATIENCE).until(() -> {
                    String now =
                            fillmore.data().get("/v1/clock").ok().path("time").asText();
                    kafka.send(
                            Topic.MARKET_DATA,
                            "{'type':'quote','symbol':'%s','time':'%s','bid':5,'ask':6}".formatted(option, now));
                    times.add(second.data()
                            .get("/v1/quotes/" + symbol)
                            .json()
                            .path("time")
                            .asText());
                    return times.size() > 3;
                });
            }

            assertThat(second.as("demo")
                            .post(
                                    "/v1/accounts/demo/orders",
                                    "{'type':'limit','symbol':'GME','quantity':1,'limitPrice':1}")
                            .status())
                    .as("an order subscribes")
                    .isEqualTo(201);
            assertThat(second.data()
                            .get("/v1/quotes/GME")
                            .ok()
                            .at("/borrow/available")
                            .asText())
                    .isEqualTo("0");
            assertThat(second.data().get("/q/health/group/feed").text()).contains("alpaca");
            assertThat(Files.readString(second.home().resolve("logs/market-data-service.log")))
                    .doesNotContain(key.path("secret").asText());
        }
    }

    @Test
    void aServiceThatDiesIsStartedAgain() {
        fillmore.children().stream()
                .filter(child -> child.info().commandLine().orElse("").contains("fill-service/"))
                .findFirst()
                .orElseThrow()
                .destroyForcibly();
        fillmore.awaitOutput("fill-service exited");

        JsonNode order = fillmore.as("demo-realistic")
                .post(
                        "/v1/accounts/demo-realistic/orders?wait=final&timeout=60",
                        "{'type':'market','symbol':'AAPL','quantity':1}")
                .ok();
        assertThat(order.path("status").asText()).isEqualTo("filled");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void stoppingLeavesNoProcessBehind() {
        List<ProcessHandle> children = fillmore.children();

        fillmore.close();

        assertThat(children).hasSize(5).noneMatch(RunningFillmore::isRunning);
    }

    private String cli(String... arguments) throws Exception {
        RunningFillmore.Finished finished = RunningFillmore.run(Stream.concat(
                        Stream.of(arguments),
                        Stream.of("--home", fillmore.home().toString()))
                .toArray(String[]::new));
        assertThat(finished.status()).as(finished.output()).isZero();
        return finished.output();
    }

    private static void assertRefused(String cause, String... arguments) throws Exception {
        RunningFillmore.Finished finished = RunningFillmore.run(arguments);

        assertThat(finished.status()).isEqualTo(1);
        assertThat(finished.output()).hasLineCount(1).contains(cause);
    }
}
