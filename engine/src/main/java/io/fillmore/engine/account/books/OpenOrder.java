package io.fillmore.engine.account.books;

import io.fillmore.engine.order.Leg;
import io.fillmore.engine.order.Order;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.util.function.Predicate;

/**
 * A working order, as the venue last reported it.
 *
 * @param claimed the size that counts against buying power and borrow: the order's, or that of an update on its way
 * @param reserveEach the buying power reserved for each unit not yet filled
 */
public record OpenOrder(Order order, Purpose purpose, BigDecimal claimed, BigDecimal reserveEach) {
    BigDecimal unfilled() {
        return claimed.subtract(order.progress().filled().abs());
    }

    public BigDecimal reserved() {
        return unfilled().multiply(reserveEach);
    }

    public boolean trades(Predicate<String> symbols) {
        return order.terms().legs().stream().map(Leg::symbol).anyMatch(symbols);
    }

    /** As when only what the order waits for has changed. */
    boolean claimsTheSameAs(OpenOrder before) {
        return order.isWorking()
                && order.terms().equals(before.order.terms())
                && Decimals.same(
                        order.progress().filled(), before.order.progress().filled())
                && Decimals.same(claimed, before.claimed)
                && Decimals.same(reserveEach, before.reserveEach);
    }
}
