package io.fillmore.engine.market;

import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.market.MarketEvent.Borrow;
import io.fillmore.engine.market.MarketEvent.Coverage;
import io.fillmore.engine.market.MarketEvent.Dividend;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a symbol besides its prices.
 *
 * @param dividends those announced whose ex-date had not passed at the latest announcement
 * @param splitAt when it last split
 */
public record Listing(
        @Nullable Coverage coverage,
        @Nullable Borrow borrow,
        boolean halted,
        @Nullable Instant resumedAt,
        List<Dividend> dividends,
        @Nullable Instant splitAt) {
    static final Listing UNKNOWN = new Listing(null, null, false, null, List.of(), null);

    Listing with(Coverage next) {
        return new Listing(next, borrow, halted, resumedAt, dividends, splitAt);
    }

    Listing with(Borrow next) {
        return new Listing(coverage, next, halted, resumedAt, dividends, splitAt);
    }

    /** A second announcement for one ex-date corrects the first. */
    Listing with(Dividend next) {
        LocalDate today = Zones.dateOf(next.time());
        Stream<Dividend> others =
                dividends.stream().filter(known -> !known.exDate().isBefore(today) && !known.isSamePayment(next));
        return new Listing(
                coverage,
                borrow,
                halted,
                resumedAt,
                Stream.concat(others, Stream.of(next)).toList(),
                splitAt);
    }

    /** A dividend announced on the old shares is spread over the new ones. */
    Listing afterSplit(BigDecimal ratio, Instant time) {
        List<Dividend> scaled = dividends.stream()
                .map(old -> new Dividend(
                        old.symbol(), old.time(), Decimals.divide(old.amount(), ratio), old.exDate(), old.special()))
                .toList();
        return new Listing(coverage, borrow, halted, resumedAt, scaled, time);
    }

    Listing halt() {
        return new Listing(coverage, borrow, true, resumedAt, dividends, splitAt);
    }

    Listing resume(Instant time) {
        return new Listing(coverage, borrow, false, halted ? time : resumedAt, dividends, splitAt);
    }

    /** Whether its prices are adjusted for later splits and dividends, and so lie on no tick. */
    public boolean hasAdjustedPrices() {
        return coverage != null && coverage.adjusted();
    }

    public boolean hasSplitSince(LocalDate date) {
        return splitAt != null && !Zones.dateOf(splitAt).isBefore(date);
    }
}
