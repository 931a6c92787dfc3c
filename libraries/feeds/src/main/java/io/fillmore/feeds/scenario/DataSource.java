package io.fillmore.feeds.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.ledger.AccountSpec;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.ClockTick;
import io.fillmore.engine.market.MarketEvent.Declared;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Require;
import io.fillmore.feeds.lean.LeanFeed;
import io.fillmore.feeds.lean.LeanOptions;
import io.fillmore.feeds.lean.Resolution;
import io.fillmore.feeds.own.FileOptions;
import io.fillmore.feeds.own.FileSettings;
import io.fillmore.feeds.own.OwnData;
import io.fillmore.feeds.simulated.Origin;
import io.fillmore.feeds.simulated.SimulatedMarket;
import io.fillmore.feeds.stream.EventStream;
import io.fillmore.feeds.stream.Source;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a scenario's {@code data}: a LEAN data folder, files of the user's own, or the simulated market.
 *
 * @param path relative to the scenario file
 * @param simulated in place of a path, the seed of a simulated market
 */
public record DataSource(
        @Nullable String path,
        @Nullable Long simulated,
        @Nullable Resolution resolution,
        @Nullable List<String> symbols,
        boolean extendedHours,
        @Nullable PriceMode prices,
        @Nullable Boolean fillForward,
        @Nullable String shortable,
        boolean seed,
        @Nullable String timeZone,
        FileSettings.@Nullable DateOrder dateOrder,
        FileSettings.@Nullable DecimalMark decimalMark,
        FileSettings.@Nullable BarTime barTime,
        @Nullable Duration period,
        @Nullable Map<String, String> columns) {

    public DataSource {
        Require.that(
                (path == null) != (simulated == null),
                "path",
                path == null ? "is required" : "does not go with simulated");
    }

    /** Whether prices are as traded, or adjusted by the factor files. */
    public enum PriceMode {
        RAW,
        ADJUSTED
    }

    /** All of a file, with no settings. */
    public static DataSource of(String path) {
        return new DataSource(
                path, null, null, null, false, null, null, null, false, null, null, null, null, null, null);
    }

    Source survey(Scenario scenario, Consumer<String> warnings) {
        if (simulated != null) {
            SimulatedMarket market = simulatedMarket(scenario, simulated);
            return new Source(
                    Set.of(),
                    List.of("the simulated market of seed " + simulated),
                    priced -> openSimulated(market, scenario.dates().end()));
        }
        Path resolved = resolve(scenario.folder(), requireNonNull(path));
        Require.that(Files.exists(resolved), "data.path", resolved + " does not exist");
        List<Declared> declared = scenario.market().stream()
                .filter(Declared.class::isInstance)
                .map(Declared.class::cast)
                .toList();
        return LeanFeed.isDataFolder(resolved)
                ? surveyLean(resolved, scenario, declared, warnings)
                : surveyOwn(resolved, scenario, declared, warnings);
    }

    SimulatedMarket simulatedMarket(Scenario scenario, long seed) {
        Require.that(
                equals(new DataSource(
                                null,
                                seed,
                                resolution,
                                symbols,
                                false,
                                null,
                                null,
                                null,
                                false,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null))
                        && scenario.data().size() == 1,
                "data.simulated",
                "goes only with resolution and symbols, and with no other data");
        Require.that(
                scenario.start() != null && scenario.end() != null,
                "data.simulated",
                "needs the scenario's start and end");
        Resolution step = requireNonNullElse(resolution, Resolution.MINUTE);
        Require.that(
                step == Resolution.MINUTE || step == Resolution.SECOND,
                "data.resolution",
                "must be minute or second for the simulated market");
        List<String> named = Symbols.normalizeAll(requireNonNullElse(symbols, List.of()), "data.symbols");
        named.forEach(symbol -> Require.that(
                SimulatedMarket.isWellFormed(symbol),
                "data.symbols",
                symbol + " is not a ticker of one to five letters, or an option on one"));
        Stream<String> traded = Stream.concat(
                scenario.account().positions().stream().map(AccountSpec.Opening::symbol),
                scenario.commands().stream().flatMap(timed -> timed.command().pricedSymbols().stream()));
        // The first gives the run its steps.
        return new SimulatedMarket(
                new Origin(seed, Instant.MAX, scenario.dates().start()),
                step.period(),
                Stream.concat(named.isEmpty() ? Stream.of("SPY") : named.stream(), traded)
                        .filter(SimulatedMarket::isWellFormed)
                        .distinct()
                        .toList());
    }

    private static EventStream openSimulated(SimulatedMarket market, Instant end) {
        Iterator<Instant> steps =
                Stream.iterate(market.after(null), end::isAfter, market::after).iterator();
        EventStream clock = () -> steps.hasNext() ? new ClockTick(steps.next()) : null;
        return EventStream.merge(List.of(
                EventStream.of(market.firstPrices(market.origin().start()).stream()
                        .sorted(Comparator.comparing(MarketEvent::time))
                        .toList()),
                clock.expand(step -> market.at(step.time(), false, List.of()))));
    }

    private FileSettings settings(@Nullable Duration usualPeriod) {
        return InvalidInput.within(
                "data",
                () -> new FileSettings(
                        timeZone == null ? null : FileSettings.zone(timeZone),
                        dateOrder,
                        decimalMark,
                        barTime,
                        period != null ? period : usualPeriod,
                        requireNonNullElse(columns, Map.of())));
    }

    private Source surveyOwn(Path file, Scenario scenario, List<Declared> declared, Consumer<String> warnings) {
        Require.that(
                shortable == null, "data.shortable", "applies only to a LEAN data folder: give borrow events instead");
        if (fillForward != null && fillForward) {
            warnings.accept("data.fillForward applies only to a LEAN data folder");
        }
        FileSettings settings =
                settings(resolution == null || resolution == Resolution.TICK ? null : resolution.period());
        List<String> wanted = Symbols.normalizeAll(requireNonNullElse(symbols, List.of()), "data.symbols");
        return OwnData.survey(
                new FileOptions(
                        file,
                        settings,
                        wanted,
                        scenario.dates(),
                        extendedHours,
                        prices == PriceMode.ADJUSTED,
                        seed,
                        declared),
                warnings);
    }

    private Source surveyLean(Path resolved, Scenario scenario, List<Declared> declared, Consumer<String> warnings) {
        Require.that(
                settings(null).equals(FileSettings.NONE),
                "data",
                "timeZone, dateOrder, decimalMark, barTime, period and columns apply only to files of your own, and "
                        + resolved + " is a LEAN data folder");
        var options = new LeanOptions(
                resolved,
                requireNonNullElse(resolution, Resolution.MINUTE),
                Require.present(symbols, "data.symbols"),
                scenario.dates(),
                extendedHours,
                prices == PriceMode.ADJUSTED,
                requireNonNullElse(fillForward, true),
                shortable,
                seed,
                declared.stream().map(Declared::symbol).collect(Collectors.toSet()));
        return LeanFeed.survey(options, warnings);
    }

    private static Path resolve(Path folder, String path) {
        try {
            return folder.resolve(path).normalize();
        } catch (InvalidPathException unusable) {
            throw new InvalidInput("data.path", InvalidInput.quote(path) + " is not a path");
        }
    }
}
