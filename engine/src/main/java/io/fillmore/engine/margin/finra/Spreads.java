package io.fillmore.engine.margin.finra;

import static java.math.BigDecimal.ZERO;

import io.fillmore.engine.margin.Holding;
import io.fillmore.engine.margin.Requirement;
import io.fillmore.engine.margin.SpreadMerger;
import io.fillmore.engine.margin.Strategy;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Options of one expiry with no more shorts than longs of each right need their greatest loss (FINRA 4210(f)(2)(H)).
 *
 * @param spare the long options of that expiry that nothing else uses
 */
record Spreads(List<Strategy> verticals, List<Holding> spare) {
    private static final Comparator<Holding> BY_STRIKE = Comparator.comparing(Holding::strike);

    record Grouped(List<Strategy> strategies, List<Holding> spareUsed) {}

    /** The vertical spreads under their usual names, or all as one if that needs less. */
    Grouped grouped() {
        List<Strategy> named = SpreadMerger.merge(verticals);
        BigDecimal apart = Strategy.maintenanceOf(named);
        if (apart.signum() == 0) {
            return new Grouped(named, List.of());
        }
        List<Holding> legs = new ArrayList<>();
        verticals.forEach(vertical -> legs.addAll(vertical.holdings()));
        legs.sort(BY_STRIKE);
        BigDecimal loss = greatestLoss(legs);
        if (!spare.isEmpty()) {
            List<Holding> more = new ArrayList<>(legs);
            more.addAll(spare);
            more.sort(BY_STRIKE);
            BigDecimal less = greatestLoss(more);
            if (Decimals.less(less, loss)) {
                return new Grouped(List.of(whole(more, less)), spare);
            }
        }
        return new Grouped(Decimals.less(loss, apart) ? List.of(whole(legs, loss)) : named, List.of());
    }

    /** In as many equal units as its quantities allow, so that a margin call can close a part. */
    private static Strategy whole(List<Holding> parts, BigDecimal loss) {
        List<Holding> legs = Holding.combine(parts, List.of());
        BigInteger common = BigInteger.ZERO;
        for (Holding leg : legs) {
            common = common.gcd(leg.quantity().toBigInteger());
        }
        var units = new BigDecimal(common.max(BigInteger.ONE));
        return new Strategy(
                Strategy.Kind.SPREAD,
                legs.stream()
                        .map(leg -> leg.withQuantity(leg.quantity().divide(units, 0, RoundingMode.DOWN)))
                        .toList(),
                units,
                Requirement.of(Decimals.divide(loss, units)));
    }

    /** The lowest net intrinsic value at any strike, as a positive amount. It walks up the strikes from a price of zero. */
    private static BigDecimal greatestLoss(List<Holding> byStrike) {
        BigDecimal value = ZERO;
        BigDecimal slope = ZERO;
        for (Holding put : byStrike) {
            if (!put.isCall()) {
                value = value.add(put.quantity().multiply(put.strike()));
                slope = slope.subtract(put.quantity());
            }
        }
        BigDecimal price = ZERO;
        BigDecimal lowest = ZERO;
        for (Holding leg : byStrike) {
            value = value.add(slope.multiply(leg.strike().subtract(price)));
            lowest = lowest.min(value);
            price = leg.strike();
            slope = slope.add(leg.quantity());
        }
        return lowest.negate().multiply(byStrike.get(0).instrument().multiplier());
    }
}
