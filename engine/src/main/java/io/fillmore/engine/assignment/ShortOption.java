package io.fillmore.engine.assignment;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.fee.FeeModel;
import io.fillmore.engine.instrument.OptionTerms;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;

/**
 * A short option position at a scan.
 *
 * @param contracts positive
 */
public record ShortOption(
        SymbolView option,
        BigDecimal contracts,
        BigDecimal underlyingPrice,
        Instant time,
        FeeModel optionFees,
        FeeModel underlyingFees,
        Duration stalePriceAge) {
    public ShortOption(
            SymbolView option,
            BigDecimal contracts,
            BigDecimal underlyingPrice,
            Instant time,
            FeeModel optionFees,
            FeeModel underlyingFees) {
        this(option, contracts, underlyingPrice, time, optionFees, underlyingFees, Duration.ofHours(1));
    }

    public OptionTerms terms() {
        return option.instrument().terms();
    }

    public LocalDate expiry() {
        return requireNonNull(option.instrument().expiry());
    }

    public boolean isAmerican() {
        return terms().style() == OptionTerms.Style.AMERICAN;
    }

    /** American options always are; European ones on their last trading day. */
    public boolean isExercisable() {
        return isAmerican() || option.instrument().lastTradesOn(Zones.dateOf(time));
    }

    /** Whether the scan is the one at the underlying's regular close. */
    public boolean isAtTheClose() {
        return option.underlying()
                .calendar()
                .closingAfter(time.minusNanos(1))
                .close()
                .equals(time);
    }

    /** Whether the option's own price is within the stale-price age. */
    public boolean hasFreshPrice() {
        return option.mark()
                .filter(mark -> !mark.time().plus(stalePriceAge).isBefore(time))
                .isPresent();
    }

    public BigDecimal intrinsicValue() {
        return terms().intrinsicValue(underlyingPrice);
    }

    /** What the holder could sell at. Zero if the option has no price at all. */
    public BigDecimal bid() {
        return option.farPrice(Side.SELL).orElse(ZERO);
    }

    public Assigned assignAll(String tag) {
        return new Assigned(contracts, tag);
    }
}
