package io.fillmore.engine.instrument;

import static java.math.BigDecimal.ONE;
import static java.util.Objects.requireNonNull;

import io.fillmore.engine.calendar.ExchangeCalendar;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that has a price.
 *
 * @param underlying what it is directly on; its own symbol if nothing
 * @param family the end of the chain of underlyings, which keeps related instruments on one partition
 * @param initialMargin dollars per contract, for a future
 * @param optionTicks of the options on it, if declared
 * @param lateClose whether the options on it trade for a quarter of an hour after it closes, if declared
 */
public record Instrument(
        String symbol,
        AssetClass assetClass,
        String underlying,
        String family,
        BigDecimal multiplier,
        ExchangeCalendar calendar,
        @Nullable BigDecimal tickSize,
        @Nullable LocalDate expiry,
        @Nullable OptionTerms option,
        @Nullable BigDecimal initialMargin,
        @Nullable BigDecimal maintenanceMargin,
        @Nullable OptionTicks optionTicks,
        @Nullable Boolean lateClose) {
    private static final BigDecimal SUB_DOLLAR_TICK = new BigDecimal("0.0001");

    private static final BigDecimal FRACTIONAL_PIP = new BigDecimal("0.00001");
    private static final BigDecimal SATOSHI = new BigDecimal("0.00000001");

    public Instrument(
            String symbol,
            AssetClass assetClass,
            String underlying,
            String family,
            BigDecimal multiplier,
            ExchangeCalendar calendar,
            @Nullable BigDecimal tickSize,
            @Nullable LocalDate expiry,
            @Nullable OptionTerms option,
            @Nullable BigDecimal initialMargin,
            @Nullable BigDecimal maintenanceMargin) {
        this(
                symbol,
                assetClass,
                underlying,
                family,
                multiplier,
                calendar,
                tickSize,
                expiry,
                option,
                initialMargin,
                maintenanceMargin,
                null,
                null);
    }

    /** The same stock under another symbol. */
    public Instrument renamed(String next) {
        return new Instrument(
                next,
                assetClass,
                next,
                next,
                multiplier,
                calendar,
                tickSize,
                expiry,
                option,
                initialMargin,
                maintenanceMargin,
                optionTicks,
                lateClose);
    }

    /** The same option, now on {@code stock} and with another deliverable. */
    public Instrument delivering(String stock, Deliverable next) {
        OptionTerms old = terms();
        return new Instrument(
                symbol,
                assetClass,
                stock,
                stock,
                multiplier,
                calendar,
                tickSize,
                expiry,
                new OptionTerms(
                        old.strike(),
                        old.right(),
                        old.style(),
                        old.settlement(),
                        old.onIndex(),
                        old.morningSettled(),
                        next),
                initialMargin,
                maintenanceMargin);
    }

    public boolean isEquity() {
        return assetClass == AssetClass.EQUITY;
    }

    public boolean isFuture() {
        return assetClass == AssetClass.FUTURE;
    }

    public boolean isIndexOption() {
        return option != null && option.onIndex();
    }

    /** The terms of an instrument that is known to be an option. */
    public OptionTerms terms() {
        return requireNonNull(option, symbol);
    }

    /** The step between valid order prices near {@code price}. */
    public BigDecimal tickAt(BigDecimal price) {
        if (tickSize != null) {
            return tickSize;
        }
        if (isIndexOption()) {
            return OptionTicks.STANDARD.at(price);
        }
        return switch (assetClass) {
            case EQUITY -> Decimals.less(price, ONE) ? SUB_DOLLAR_TICK : Decimals.CENT;
            case FOREX -> FRACTIONAL_PIP;
            case CRYPTO -> SATOSHI;
            case INDEX, OPTION, FUTURE, FUTURE_OPTION -> Decimals.CENT;
        };
    }

    /** The step between the quantities that execution models trade. */
    public BigDecimal lot() {
        return assetClass == AssetClass.CRYPTO ? SATOSHI : ONE;
    }

    /** The signed dollar value of a quantity at a price. */
    public BigDecimal value(BigDecimal quantity, BigDecimal price) {
        return quantity.multiply(price).multiply(multiplier);
    }

    /** The units of the underlying that one option contract delivers. */
    public BigDecimal deliverable() {
        Deliverable adjusted = adjustedDeliverable();
        if (adjusted != null) {
            return adjusted.quantityOf(underlying);
        }
        return assetClass == AssetClass.FUTURE_OPTION ? ONE : multiplier;
    }

    /** Null for all but an adjusted option. */
    public @Nullable Deliverable adjustedDeliverable() {
        return option == null ? null : option.deliverable();
    }

    /** Whether it is an option whose value depends on more stocks than its underlying. */
    public boolean deliversOtherStocks() {
        Deliverable adjusted = adjustedDeliverable();
        return adjusted != null && adjusted.shares().size() > 1;
    }

    /** The shares and the net cash that the physical exercise of these contracts brings. Short ones are negative. */
    public Deliverable exchangeFor(BigDecimal contracts) {
        BigDecimal bought = terms().holderSide().signed(contracts);
        Deliverable adjusted = adjustedDeliverable();
        if (adjusted == null) {
            return Deliverable.of(underlying, deliverable())
                    .plus(Deliverable.ofCash(
                            deliverable().multiply(terms().strike()).negate()))
                    .times(bought);
        }
        return adjusted.plus(Deliverable.ofCash(
                        Decimals.cents(value(ONE, terms().strike())).negate()))
                .times(bought);
    }

    /** The expiry date, or the trading day before it if the exchange is closed then. */
    public Optional<LocalDate> lastTradingDay() {
        return Optional.ofNullable(expiry).map(date -> calendar.onOrBefore(date).date());
    }

    public boolean lastTradesOn(LocalDate date) {
        return lastTradingDay().filter(date::equals).isPresent();
    }

    /** The exchange's midnight ending the last trading day. */
    public Optional<Instant> expiresAt() {
        return lastTradingDay().map(calendar::midnightEnding);
    }

    public boolean hasExpired(Instant now) {
        return expiresAt().filter(end -> !now.isBefore(end)).isPresent();
    }
}
