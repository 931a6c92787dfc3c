package io.fillmore.engine.order;

import static java.math.BigDecimal.ONE;
import static java.util.Objects.requireNonNull;

import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Names;
import io.fillmore.engine.value.Require;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The prices of an order. Its type says which are present. */
public record Prices(
        @Nullable BigDecimal limitPrice,
        @Nullable BigDecimal stopPrice,
        @Nullable BigDecimal triggerPrice,
        @Nullable BigDecimal trailingAmount,
        @Nullable BigDecimal trailingPercent) {
    public static final Prices NONE = new Prices(null, null, null, null, null);

    public BigDecimal limit() {
        return requireNonNull(limitPrice, "limitPrice");
    }

    public BigDecimal stop() {
        return requireNonNull(stopPrice, "stopPrice");
    }

    public BigDecimal trigger() {
        return requireNonNull(triggerPrice, "triggerPrice");
    }

    public Prices withLimit(BigDecimal price) {
        return new Prices(price, stopPrice, triggerPrice, trailingAmount, trailingPercent);
    }

    public Prices withStop(BigDecimal price) {
        return new Prices(limitPrice, price, triggerPrice, trailingAmount, trailingPercent);
    }

    /** Where a trailing stop of this side stands when the market is at {@code price}. */
    public BigDecimal trailFrom(BigDecimal price, Side side) {
        return side.worsen(
                price, trailingAmount != null ? trailingAmount : price.abs().multiply(requireNonNull(trailingPercent)));
    }

    /** These prices, with those that {@code changes} has in their place. */
    public Prices overriddenBy(Prices changes) {
        boolean newTrail = changes.trailingAmount != null || changes.trailingPercent != null;
        return new Prices(
                changes.limitPrice != null ? changes.limitPrice : limitPrice,
                changes.stopPrice != null ? changes.stopPrice : stopPrice,
                changes.triggerPrice != null ? changes.triggerPrice : triggerPrice,
                newTrail ? changes.trailingAmount : trailingAmount,
                newTrail ? changes.trailingPercent : trailingPercent);
    }

    /** Changes the limit, the stop and the trigger. */
    public Prices map(UnaryOperator<BigDecimal> change) {
        return new Prices(
                limitPrice == null ? null : change.apply(limitPrice),
                stopPrice == null ? null : change.apply(stopPrice),
                triggerPrice == null ? null : change.apply(triggerPrice),
                trailingAmount,
                trailingPercent);
    }

    public Prices withTrailDividedBy(BigDecimal ratio) {
        return new Prices(
                limitPrice,
                stopPrice,
                triggerPrice,
                trailingAmount == null ? null : Decimals.divide(trailingAmount, ratio),
                trailingPercent);
    }

    public boolean sameAs(Prices other) {
        return Decimals.same(limitPrice, other.limitPrice)
                && Decimals.same(stopPrice, other.stopPrice)
                && Decimals.same(triggerPrice, other.triggerPrice)
                && Decimals.same(trailingAmount, other.trailingAmount)
                && Decimals.same(trailingPercent, other.trailingPercent);
    }

    /** Refuses prices that the type lacks, does not take, or cannot use. */
    void check(OrderType type) {
        boolean trailing = type == OrderType.TRAILING_STOP;
        expect(limitPrice, "limitPrice", type.needsLimit(), type.needsLimit() || type.isAuction(), type);
        expect(stopPrice, "stopPrice", type.isStop() && !trailing, type.isStop(), type);
        expect(
                triggerPrice,
                "triggerPrice",
                type == OrderType.LIMIT_IF_TOUCHED,
                type == OrderType.LIMIT_IF_TOUCHED,
                type);
        expect(trailingAmount, "trailingAmount", trailing && trailingPercent == null, trailing, type);
        expect(trailingPercent, "trailingPercent", false, trailing, type);
        Require.positiveIfPresent(trailingAmount, "trailingAmount");
        Require.positiveIfPresent(trailingPercent, "trailingPercent");
        Require.that(
                trailingAmount == null || trailingPercent == null,
                "trailingPercent",
                "cannot be given with trailingAmount");
        Require.that(
                trailingPercent == null || Decimals.less(trailingPercent, ONE),
                "trailingPercent",
                "is a fraction and must be below 1: 0.05 is 5%");
    }

    void checkPositive() {
        Require.positiveIfPresent(limitPrice, "limitPrice");
        Require.positiveIfPresent(stopPrice, "stopPrice");
        Require.positiveIfPresent(triggerPrice, "triggerPrice");
    }

    private static void expect(
            @Nullable BigDecimal price, String field, boolean needed, boolean allowed, OrderType type) {
        if (price == null ? needed : !allowed) {
            throw new InvalidInput(
                    field, (price == null ? "is required for a " : "does not apply to a ") + Names.of(type) + " order");
        }
    }
}
