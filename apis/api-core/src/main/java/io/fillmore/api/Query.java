package io.fillmore.api;

import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Names;
import io.fillmore.engine.value.Require;
import io.fillmore.json.Scalars;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A request's query parameters. One that cannot be read is an {@link InvalidInput} that names it. */
public record Query(MultivaluedMap<String, String> parameters) {
    private static final int MOST_SYMBOLS = 1000;

    public static Query of(UriInfo uri) {
        return new Query(uri.getQueryParameters());
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(parameters.getFirst(name)).filter(text -> !text.isEmpty());
    }

    public String required(String name) {
        return Require.present(text(name).orElse(null), name);
    }

    public <T> Optional<T> parsed(String name, Function<String, T> parser) {
        return text(name).map(text -> InvalidInput.within(name, () -> parser.apply(text)));
    }

    public Optional<BigDecimal> decimal(String name) {
        return parsed(name, Scalars::decimal);
    }

    public long whole(String name, long fallback, long least, long most) {
        BigDecimal value = decimal(name).orElse(BigDecimal.valueOf(fallback));
        Require.that(
                Decimals.isWhole(value) && value.longValue() >= least && value.longValue() <= most,
                name,
                "must be a whole number from " + least + " to " + most);
        return value.longValue();
    }

    public int limit(String name, int fallback, int most) {
        return (int) whole(name, fallback, 1, most);
    }

    public boolean flag(String name) {
        return choice(name, List.of("false", "true")).equals("true");
    }

    /** One of these words; the first if the parameter is absent. */
    public String choice(String name, List<String> allowed) {
        String value = text(name).map(text -> text.toLowerCase(Locale.ROOT)).orElse(allowed.get(0));
        Require.that(allowed.contains(value), name, Names.unknown("value", value, allowed));
        return value;
    }

    /** A date, or the date part of a time. */
    public Optional<LocalDate> date(String name) {
        return parsed(name, text -> Scalars.date(text.substring(0, Math.min(10, text.length()))));
    }

    /** A time. A date alone is its start in New York, and a time without an offset is in UTC. */
    public Optional<Instant> time(String name) {
        return parsed(name, text -> {
            // An unescaped plus arrives as a space.
            String repaired = text.length() > 11
                    ? text.substring(0, 10) + "T" + text.substring(11).replace(' ', '+')
                    : text;
            if (repaired.length() <= 10) {
                return Zones.startOf(Scalars.date(repaired));
            }
            return Scalars.time(repaired.matches(".*T[\\d:.]+") ? repaired + "Z" : repaired);
        });
    }

    /** The same for the end of a range, in which a date alone counts whole. */
    public Optional<Instant> end(String name) {
        boolean dateAlone = text(name).filter(text -> text.length() <= 10).isPresent();
        return time(name)
                .map(time -> dateAlone
                        ? Zones.startOf(Zones.dateOf(time).plusDays(1)).minusNanos(1)
                        : time);
    }

    /** Values given apart by commas, or by repeating the parameter. */
    public List<String> list(String name) {
        return parameters.getOrDefault(name, List.of()).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .filter(text -> !text.isBlank())
                .distinct()
                .toList();
    }

    public List<String> symbols(String name) {
        List<String> given = list(name);
        Require.atMost(given.size(), MOST_SYMBOLS, name, "symbols");
        return Symbols.normalizeAll(given, name);
    }

    public List<String> requiredSymbols(String name) {
        List<String> symbols = symbols(name);
        Require.that(!symbols.isEmpty(), name, "is required");
        return symbols;
    }
}
