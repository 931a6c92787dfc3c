package io.fillmore.feeds.lean;

import io.fillmore.engine.calendar.ExchangeCalendar;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.feeds.stream.DateRange;
import io.fillmore.feeds.stream.EventStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The price files of one ticker or root.
 *
 * @param folder the folder of one resolution, such as {@code equity/usa/minute}
 * @param style {@code _american} or {@code _european} for options, whose hourly and daily files hold a year each
 * @param symbolOf the symbol that a zip's entry holds, if it is wanted
 * @param valid the dates on which this ticker is the symbol's
 */
record LeanFiles(
        Path folder,
        String ticker,
        String style,
        Function<String, Optional<String>> symbolOf,
        DateRange valid,
        Dialect dialect) {
    private static final Pattern DAY_FILE = Pattern.compile("(\\d{8})_(trade|quote).*\\.zip");

    /**
     * What differs between the asset classes' rows.
     *
     * @param priceShift the power of ten that the files' prices have been multiplied by
     * @param listingExchange whose opening and closing prints are the official ones
     * @param adjustment what a day's prices are to be multiplied by
     */
    record Dialect(
            ZoneId zone,
            int priceShift,
            ExchangeCalendar calendar,
            boolean extendedHours,
            String listingExchange,
            Function<LocalDate, BigDecimal> adjustment) {}

    /** The file or folder name for a ticker. It cannot lead out of its folder. */
    static String fileName(String ticker) {
        return ticker.toLowerCase(Locale.ROOT).replaceAll("[/\\\\]", ".").replace("..", "_");
    }

    /** The events in a range of dates; with {@code lastFileOnly}, only from the last day or year that has a file. */
    EventStream read(Resolution resolution, DateRange wanted, boolean lastFileOnly) {
        DateRange dates = wanted.within(valid);
        List<String> parts = dates.isEmpty() ? List.of() : parts(resolution, dates);
        return EventStream.concat(
                lastFileOnly ? parts.subList(Math.max(0, parts.size() - 1), parts.size()) : parts,
                part -> readPart(resolution, dates, part));
    }

    /** The days, or the stems of the hourly or daily files. */
    private List<String> parts(Resolution resolution, DateRange dates) {
        if (resolution.isDayByDay()) {
            // A file of a UTC day begins on the New York evening before.
            LocalDate lastDay =
                    dialect.zone().equals(ZoneOffset.UTC) ? dates.last().plusDays(1) : dates.last();
            String first = DateTimeFormatter.BASIC_ISO_DATE.format(dates.first());
            String last = DateTimeFormatter.BASIC_ISO_DATE.format(lastDay);
            return matches(folder.resolve(ticker), DAY_FILE)
                    .filter(day -> day.compareTo(first) >= 0 && day.compareTo(last) <= 0)
                    .toList();
        }
        if (style.isEmpty()) {
            return List.of(ticker);
        }
        return matches(folder, Pattern.compile(Pattern.quote(ticker) + "_(\\d{4})_(trade|quote).*\\.zip"))
                .filter(year -> Integer.parseInt(year) >= dates.first().getYear()
                        && Integer.parseInt(year) <= dates.last().getYear())
                .map(year -> ticker + "_" + year)
                .toList();
    }

    private static Stream<String> matches(Path folder, Pattern name) {
        return ZipFiles.namesIn(folder).stream()
                .map(name::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .distinct();
    }

    private EventStream readPart(Resolution resolution, DateRange dates, String part) {
        Path parent = resolution.isDayByDay() ? folder.resolve(ticker) : folder;
        LocalDate date = resolution.isDayByDay() ? dayOf(parent, part) : null;
        List<EventStream> entries = new ArrayList<>();
        for (String suffix : List.of("", "_trade" + style, "_quote" + style)) {
            var format = new RowFormat(resolution, suffix.startsWith("_quote"), date, dates, dialect);
            ZipFiles.read(parent.resolve(part + suffix + ".zip"), symbolOf)
                    .forEach((symbol, rows) -> entries.add(new RowEvents(symbol, rows, format)));
        }
        return EventStream.merge(entries);
    }

    private static LocalDate dayOf(Path folder, String digits) {
        try {
            return LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException noSuchDay) {
            throw new InvalidInput(folder.toString(), "has a file for " + digits + ", which is not a date");
        }
    }
}
