package io.fillmore.feeds.own;

import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.instrument.Instruments;
import io.fillmore.engine.market.MarketEvent.Coverage;
import io.fillmore.engine.state.MemoryStorage;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Require;
import io.fillmore.feeds.files.DataFile;
import io.fillmore.feeds.stream.EventStream;
import io.fillmore.feeds.stream.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's file, or all the files in a folder or a zip file. A first pass finds how to read each. */
public final class OwnData {
    private static final Pattern NAME =
            Pattern.compile("(?is).*\\.(csv|tsv|txt|jsonl|ndjson|parquet|zip)(\\.gz|\\.zst)?");

    private final FileOptions options;
    private final FileWarnings warnings;
    private final Instruments instruments = new Instruments(new MemoryStorage());

    private OwnData(FileOptions options, Consumer<String> warnings) {
        this.options = options;
        this.warnings = new FileWarnings(warnings);
        options.declared().forEach(declared -> instruments.declare(declared.symbol(), declared.declaration()));
    }

    public static boolean isDataFile(Path file) {
        return NAME.matcher(file.toString()).matches();
    }

    public static Source survey(FileOptions options, Consumer<String> warnings) {
        List<List<SurveyedFile>> groups = new OwnData(options, warnings).survey();
        List<SurveyedFile> files = groups.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(file -> file.cells.file.toString()))
                .toList();
        return new Source(
                files.stream().flatMap(file -> file.survey.priced.stream()).collect(Collectors.toSet()),
                groups.stream()
                        .filter(group -> !group.isEmpty())
                        .map(Readings::of)
                        .toList(),
                priced -> covered(InRange.of(MergedFiles.of(files, options, priced), options, warnings), options));
    }

    /** The files that have rows, in groups that have one header. */
    private List<List<SurveyedFile>> survey() {
        List<DataFile> all = DataFile.under(options.file()).stream()
                .filter(file -> file.path().equals(options.file()) || !isResult(file.path()))
                .map(LobsterEntries::firstOfItsPair)
                .distinct()
                .toList();
        Map<List<String>, List<DataFile>> byHeader = new LinkedHashMap<>();
        all.forEach(file -> headerOf(file, !file.equals(DataFile.of(options.file())))
                .ifPresent(header -> byHeader.computeIfAbsent(header, first -> new ArrayList<>())
                        .add(file)));
        Require.that(
                !byHeader.isEmpty(),
                options.file().toString(),
                "has no file of times and prices, and is no LEAN data folder");
        // Files that are named for several stocks cannot all be of the one that is asked for.
        boolean namesCount = byHeader.values().stream()
                        .flatMap(List::stream)
                        .map(RowSymbols::stemOf)
                        .filter(stem -> stem.matches("[A-Z][A-Z.-]*"))
                        .distinct()
                        .count()
                > 1;
        return byHeader.values().stream()
                .map(alike -> survey(alike, namesCount))
                .toList();
    }

    /** An earlier run's fills would pass for trades. */
    private static boolean isResult(Path file) {
        return Stream.of("fills.csv", "events.jsonl").map(file::resolveSibling).allMatch(Files::exists);
    }

    /** Empty for one of several files that holds no prices. */
    private Optional<List<String>> headerOf(DataFile file, boolean oneOfSeveral) {
        Entries entries = Entries.open(file, options.settings().columns());
        try (entries) {
            return Optional.of(requireNonNullElse(
                    entries.next(first -> first instanceof Entry.Row row ? row.layout().keys : List.<String>of()),
                    List.of()));
        } catch (InvalidInput fault) {
            if (entries.recognized || !oneOfSeveral) {
                throw fault;
            }
            warnings.once(file.toString(), file + " is skipped, as it has no times and prices");
            return Optional.empty();
        }
    }

    private List<SurveyedFile> survey(List<DataFile> alike, boolean namesCount) {
        var order = new ShownOrder(alike, options.settings());
        List<SurveyedFile> files = alike.stream()
                .map(file -> new Cells(file, options.settings(), order))
                .map(cells -> new SurveyedFile(
                        options,
                        cells,
                        new RowSymbols(cells, options.symbols(), namesCount, warnings),
                        instruments,
                        warnings))
                .filter(file -> file.survey.count > 0)
                .toList();
        List<BarSpacing> spacings =
                files.stream().map(file -> file.survey.spacing).toList();
        files.forEach(file -> file.compareWith(spacings));
        return files;
    }

    private static EventStream covered(EventStream events, FileOptions options) {
        if (!options.adjusted() && !options.extendedHours()) {
            return events;
        }
        return events.introducing(
                first -> new Coverage(first.symbol(), first.time(), options.adjusted(), options.extendedHours()),
                Set.of());
    }
}
