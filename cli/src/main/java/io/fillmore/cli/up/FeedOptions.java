package io.fillmore.cli.up;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.models.ModelCatalog;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Names;
import io.fillmore.engine.value.Require;
import io.fillmore.feeds.scenario.Scenario;
import io.fillmore.feeds.scenario.ScenarioFile;
import io.fillmore.feeds.scenario.Timeline;
import io.fillmore.json.Scalars;
import io.fillmore.plugins.Plugins;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code up} that choose the market. */
public final class FeedOptions {
    /** The feeds. */
    public enum Feed {
        SIMULATED,
        REPLAY,
        ALPACA,
        KAFKA
    }

    /** What market time is, for the {@code kafka} feed. */
    public enum ClockSource {
        WALL,
        DATA
    }

    @Option(names = "--feed", paramLabel = "FEED", description = "simulated (default), replay, alpaca or kafka.")
    @Nullable
    Feed feed;

    @Option(
            names = "--clock",
            paramLabel = "CLOCK",
            description = "For the kafka feed: wall (default), or data for the latest time in its events.")
    @Nullable
    ClockSource clock;

    @Option(
            names = "--scenario",
            arity = "1..*",
            paramLabel = "FILE",
            description = "What to replay: scenarios, each of which gets an account, or files of market data.")
    List<Path> scenarios = List.of();

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "Market seconds in a real one, or max. Default: 1, or max in lockstep.")
    @Nullable
    String speed;

    @Option(
            names = "--lockstep",
            description =
                    "Move the clock only when every service has finished the step. The events then equal a backtest's.")
    boolean lockstep;

    @Option(names = "--paused", description = "Start with the clock stopped.")
    boolean paused;

    @Option(names = "--wait-for-bot", description = "Move the clock only when a bot asks for a step.")
    boolean waitForBot;

    @Option(names = "--seed", paramLabel = "N", description = "The simulated market's seed. Default: 1")
    long seed = 1;

    @Option(
            names = "--calm",
            description = "No dividends, splits, halts or price bands in the simulated market, from now on.")
    boolean calm;

    @Option(
            names = "--today",
            description = "Run the simulated market at the real date and time, closed hours included.")
    boolean today;

    @Option(
            names = "--symbols",
            split = ",",
            paramLabel = "SYMBOL",
            description = "For the alpaca feed: symbols to subscribe to from the start.")
    List<String> symbols = List.of();

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Append the market to a .jsonl file, which backtest and --scenario read.")
    @Nullable
    Path recording;

    /** The options for a feed of whatever is published, on its own time. */
    public static FeedOptions published() {
        var options = new FeedOptions();
        options.feed = Feed.KAFKA;
        options.clock = ClockSource.DATA;
        return options;
    }

    Feed feed() {
        return requireNonNullElse(feed, scenarios.isEmpty() ? Feed.SIMULATED : Feed.REPLAY);
    }

    boolean startsPaused() {
        return paused || waitForBot;
    }

    /** Refuses options that do not go together, and scenarios that cannot be played. Returns their accounts. */
    List<String> check(Path plugins) {
        boolean scripted = feed() == Feed.SIMULATED || feed() == Feed.REPLAY;
        Require.that(
                scripted || (speed == null && !lockstep && !startsPaused()),
                "",
                "--speed, --lockstep, --paused and --wait-for-bot are for the simulated and replay feeds");
        ClockSource own = scripted ? ClockSource.DATA : ClockSource.WALL;
        Require.that(
                clock == null || clock == own || feed() == Feed.KAFKA,
                "--clock",
                "the " + Names.of(feed()) + " feed always has the " + Names.of(own) + " clock");
        Require.that(!calm || feed() == Feed.SIMULATED, "--calm", "is for the simulated feed");
        Require.that(
                !today || (feed() == Feed.SIMULATED && speed == null && !lockstep && !startsPaused()),
                "--today",
                "is for the simulated feed, whose clock then cannot be controlled");
        Require.that(symbols.isEmpty() || feed() == Feed.ALPACA, "--symbols", "is for the alpaca feed");
        Require.that(
                scenarios.isEmpty() == (feed() != Feed.REPLAY),
                "--scenario",
                "goes with --feed replay, which needs at least one");
        Require.that(
                feed() != Feed.ALPACA
                        || Stream.of("APCA_API_KEY_ID", "APCA_API_SECRET_KEY")
                                .map(System::getenv)
                                .allMatch(value -> value != null && !value.isBlank()),
                "--feed alpaca",
                "needs your Alpaca key in APCA_API_KEY_ID and APCA_API_SECRET_KEY");
        Require.that(
                recording == null || recording.toString().endsWith(".jsonl"), "--record", "must name a .jsonl file");
        Require.that(
                recording == null
                        || Files.isDirectory(recording.toAbsolutePath().resolveSibling("")),
                "--record",
                "is in a folder that does not exist");
        // It refuses a bad --speed or --symbols.
        environment();
        if (scenarios.isEmpty()) {
            return List.of();
        }
        List<Scenario> read = ScenarioFile.readAll(scenarios);
        var catalog = new ModelCatalog(Plugins.load(plugins, warning -> System.err.println("warning: " + warning)));
        read.forEach(scenario -> catalog.check(scenario.account().models()));
        new Timeline(read, warning -> System.err.println("warning: " + warning))
                .readings()
                .forEach(reading -> System.out.println("Read " + reading));
        return read.stream().map(Scenario::accountName).toList();
    }

    Map<String, String> environment() {
        Map<String, String> environment = new TreeMap<>();
        environment.put("FILLMORE_FEED_KIND", Names.of(feed()));
        environment.put("FILLMORE_FEED_CLOCK", Names.of(requireNonNullElse(clock, ClockSource.WALL)));
        environment.put("FILLMORE_FEED_SEED", String.valueOf(seed));
        environment.put("FILLMORE_FEED_TODAY", String.valueOf(today));
        environment.put("FILLMORE_FEED_CALM", String.valueOf(calm));
        environment.put("FILLMORE_FEED_LOCKSTEP", String.valueOf(lockstep));
        environment.put("FILLMORE_FEED_PAUSED", String.valueOf(paused));
        environment.put("FILLMORE_FEED_WAIT_FOR_BOT", String.valueOf(waitForBot));
        if (speed != null) {
            environment.put("FILLMORE_FEED_SPEED", Decimals.text(parseSpeed(speed)));
        }
        if (!scenarios.isEmpty()) {
            environment.put(
                    "FILLMORE_FEED_SCENARIOS",
                    scenarios.stream()
                            .map(file -> file.toAbsolutePath()
                                    .toString()
                                    .replace("\\", "\\\\")
                                    .replace(",", "\\,"))
                            .collect(Collectors.joining(",")));
        }
        if (recording != null) {
            environment.put("FILLMORE_FEED_RECORD", recording.toAbsolutePath().toString());
        }
        if (!symbols.isEmpty()) {
            environment.put("FILLMORE_ALPACA_SYMBOLS", String.join(",", Symbols.normalizeAll(symbols, "--symbols")));
        }
        return environment;
    }

    /** Zero for {@code max}. */
    public static BigDecimal parseSpeed(String text) {
        return text.equalsIgnoreCase("max")
                ? ZERO
                : InvalidInput.within("speed", () -> Require.positive(Scalars.decimal(text), ""));
    }
}
