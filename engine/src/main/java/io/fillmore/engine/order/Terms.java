package io.fillmore.engine.order;

import static java.math.BigDecimal.ZERO;

import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.Instruments;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Names;
import io.fillmore.engine.value.Require;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an order asks for.
 *
 * @param quantity signed: positive buys
 */
public record Terms(
        OrderType type,
        BigDecimal quantity,
        List<Leg> legs,
        Prices prices,
        Handling handling,
        @Nullable String tag) {
    public static final int LONGEST_TAG = 500;
    public static final int MOST_LEGS = 12;
    private static final BigDecimal LARGEST_QUANTITY = BigDecimal.TEN.pow(12);

    public static Terms market(String symbol, BigDecimal quantity, @Nullable String tag) {
        return new Terms(OrderType.MARKET, quantity, List.of(Leg.of(symbol)), Prices.NONE, Handling.PLAIN, tag);
    }

    public Side side() {
        return Side.of(quantity);
    }

    /** The symbol of a plain order, or of a combo's first leg. */
    public String symbol() {
        return legs.get(0).symbol();
    }

    /** Whether it asks for extended hours, and is of a type that stock and option markets take then. */
    public boolean worksInExtendedHours() {
        return handling.extendedHours() && type.takesExtendedHours();
    }

    public Side sideOf(Leg leg) {
        return leg.ratio().signum() < 0 ? side().opposite() : side();
    }

    /** The price that the order's limit bounds, given one for each leg: a combo's is its net price. */
    public BigDecimal netPrice(List<BigDecimal> legPrices, Function<String, Instrument> instruments) {
        if (!type.isCombo()) {
            return legPrices.get(0);
        }
        BigDecimal net = ZERO;
        for (int i = 0; i < legs.size(); i++) {
            net = net.add(legPrices
                    .get(i)
                    .multiply(legs.get(i).weight(instruments.apply(legs.get(i).symbol()))));
        }
        return net;
    }

    public Terms withType(OrderType next) {
        return new Terms(next, quantity, legs, prices, handling, tag);
    }

    public Terms withQuantity(BigDecimal next) {
        return new Terms(type, next, legs, prices, handling, tag);
    }

    public Terms withLegs(List<Leg> next) {
        return new Terms(type, quantity, next, prices, handling, tag);
    }

    public Terms withPrices(Prices next) {
        return new Terms(type, quantity, legs, next, handling, tag);
    }

    public Terms withHandling(Handling next) {
        return new Terms(type, quantity, legs, prices, next, tag);
    }

    /** An absent tag keeps the present one. */
    public Terms retagged(@Nullable String next) {
        return new Terms(type, quantity, legs, prices, handling, next != null ? next : tag);
    }

    /** Whether the limits, stop, trigger and trail are all the same. */
    public boolean pricedAs(Terms other) {
        return prices.sameAs(other.prices)
                && IntStream.range(0, legs.size())
                        .allMatch(i -> Decimals.same(
                                legs.get(i).limitPrice(), other.legs.get(i).limitPrice()));
    }

    /** These terms, if they make sense whatever the market and the account. */
    public Terms checked() {
        Require.that(quantity.signum() != 0, "quantity", "must not be zero");
        Require.that(Decimals.less(quantity.abs(), LARGEST_QUANTITY), "quantity", "must be below a trillion");
        Require.atMost(tag == null ? 0 : tag.length(), LONGEST_TAG, "tag", "characters");
        prices.check(type);
        if (handling.timeInForce().isImmediate() && (type.needsTrigger() || type.isAuction())) {
            throw new InvalidInput(
                    "timeInForce",
                    Names.of(handling.timeInForce()) + " does not apply to a " + Names.of(type) + " order");
        }
        if (type.isCombo()) {
            checkCombo();
        }
        return this;
    }

    /** Like {@link #checked()}, and refuses a price of zero or less unless it is a future's or a net price. */
    public Terms checked(Instruments instruments) {
        checked();
        for (int i = 0; i < legs.size(); i++) {
            if (!instruments.of(legs.get(i).symbol()).isFuture()) {
                Require.positiveIfPresent(legs.get(i).limitPrice(), "legs[" + i + "].limitPrice");
                if (!type.isCombo()) {
                    prices.checkPositive();
                }
            }
        }
        return this;
    }

    private void checkCombo() {
        Require.that(!handling.reduceOnly(), "reduceOnly", "does not apply to a combo");
        Require.that(Decimals.isWhole(quantity), "quantity", "must be a whole number for a combo");
        Require.that(legs.size() >= 2, "legs", "a combo needs two or more");
        Require.atMost(legs.size(), MOST_LEGS, "legs", "entries");
        Require.that(
                legs.stream().map(Leg::symbol).distinct().count() == legs.size(),
                "legs",
                "must have different symbols");
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            String field = "legs[" + i + "].";
            Require.that(
                    leg.ratio().signum() != 0 && Decimals.isWhole(leg.ratio()),
                    field + "ratio",
                    "must be a whole number other than zero");
            Require.that(
                    Decimals.less(leg.ratio().multiply(quantity).abs(), LARGEST_QUANTITY),
                    field + "ratio",
                    "times the quantity must be below a trillion");
            if (type == OrderType.COMBO_LEG_LIMIT) {
                Require.present(leg.limitPrice(), field + "limitPrice");
            } else {
                Require.that(leg.limitPrice() == null, field + "limitPrice", "applies only to a combo_leg_limit order");
            }
        }
    }
}
