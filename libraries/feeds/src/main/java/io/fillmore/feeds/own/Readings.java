package io.fillmore.feeds.own;

import static java.util.Objects.requireNonNull;

import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Names;
import io.fillmore.feeds.files.DataFile;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in a line how some files that are alike are read. */
final class Readings {
    private static final int MOST_NAMED = 6;
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(Zones.NEW_YORK);

    private Readings() {}

    /** Each file has rows. */
    static String of(List<SurveyedFile> files) {
        SurveyedFile first = files.get(0);
        Entry.Row row = first.survey.firstRow;
        long rows = files.stream().mapToLong(file -> file.survey.count).sum();
        return Stream.of(
                        row == null
                                ? "Fillmore's own events"
                                : row.layout().vendor.name(),
                        named("", files.stream().flatMap(file -> file.survey.priced.stream())),
                        named("options on ", files.stream().flatMap(file -> file.survey.optioned.stream())),
                        row == null ? "" : kind(files, row),
                        zone(first, row),
                        span(files),
                        String.format(Locale.ROOT, "%,d %s", rows, rows == 1 ? "row" : "rows"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(
                        "; ",
                        DataFile.printable(first.cells.file.name())
                                + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "") + ": ",
                        ""));
    }

    private static String named(String prefix, Stream<String> symbols) {
        List<String> all = symbols.distinct().sorted().toList();
        String shown = String.join(", ", all.subList(0, Math.min(all.size(), MOST_NAMED)));
        return all.isEmpty()
                ? ""
                : prefix + shown + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
    }

    private static String kind(List<SurveyedFile> files, Entry.Row row) {
        Layout layout = row.layout();
        if (layout.hasBars()) {
            return files.stream().map(Readings::bars).distinct().collect(Collectors.joining(", "));
        }
        if (files.get(0).isDated(row, files.get(0).cells.stamp(row))) {
            return layout.parts().stream()
                    .map(part -> part.beforeClose().isZero()
                            ? "at the close"
                            : part.beforeClose().toMinutes() + " minutes before the close")
                    .distinct()
                    .collect(Collectors.joining(" and ", "known ", ""));
        }
        if (layout.levels.size() > 1) {
            return "a book of " + layout.levels.size() + " levels";
        }
        return layout.quotesByExchange() ? "ticks, with the best quote of all exchanges" : "ticks";
    }

    /** What is left open stops the run later, with its line. */
    private static String bars(SurveyedFile file) {
        Entry.Row row = requireNonNull(file.survey.firstRow);
        try {
            Duration period = file.period(row);
            return period.equals(SurveyedFile.DAY)
                    ? "daily bars, known at the close"
                    : period + " bars, stamped at the " + Names.of(file.barTime(row));
        } catch (InvalidInput open) {
            return "bars";
        }
    }

    private static String zone(SurveyedFile file, Entry.@Nullable Row row) {
        ZoneId zone = row == null ? file.options.settings().timeZone() : file.cells.zoneOf(row);
        if (file.survey.allMidnight) {
            return "dates alone";
        }
        return file.survey.allZoned ? "times with offsets" : "times in " + (zone == null ? "no zone" : zone);
    }

    private static String span(List<SurveyedFile> files) {
        return Stream.of(
                        files.stream()
                                .min(Comparator.comparing(SurveyedFile::from))
                                .map(file -> time(file, file.survey.earliest, file.from())),
                        files.stream()
                                .max(Comparator.comparing(SurveyedFile::to))
                                .map(file -> time(file, file.survey.latest, file.to())))
                .flatMap(Optional::stream)
                .distinct()
                .collect(Collectors.joining(" to ", "", files.get(0).survey.allMidnight ? "" : " in New York"));
    }

    private static String time(SurveyedFile file, @Nullable Stamp stamp, Instant time) {
        return file.survey.allMidnight ? requireNonNull(stamp).date().toString() : MINUTE.format(time);
    }
}
