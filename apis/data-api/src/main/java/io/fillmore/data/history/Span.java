package io.fillmore.data.history;

import io.fillmore.api.Query;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.value.Times;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader wants of some symbols' past. Both ends count.
 *
 * @param limit over all the symbols
 * @param token where the page before ended
 */
public record Span(
        List<String> symbols,
        Instant start,
        Instant end,
        boolean newestFirst,
        int limit,
        @Nullable String token) {
    private static final int MOST = 10_000;

    /** From Alpaca's parameters. By default it is today so far. */
    public static Span of(List<String> symbols, Query query, Instant now) {
        return new Span(
                symbols.stream().distinct().sorted().toList(),
                query.time("start").orElse(Zones.startOf(Zones.dateOf(now))),
                Times.earliest(now, query.end("end").orElse(now)),
                query.choice("sort", List.of("asc", "desc")).equals("desc"),
                query.limit("limit", 1000, MOST),
                query.text("page_token").orElse(null));
    }

    /** The last ten days of these stocks, which hold their two latest days. */
    public static Span lastDays(List<String> symbols, Instant now) {
        return new Span(symbols, Zones.startOf(Zones.dateOf(now).minusDays(9)), now, false, MOST, null);
    }

    boolean holds(Instant time) {
        return !time.isBefore(start) && !time.isAfter(end);
    }
}
