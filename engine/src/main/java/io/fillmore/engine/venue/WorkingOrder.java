package io.fillmore.engine.venue;

import io.fillmore.engine.fill.Sleep;
import io.fillmore.engine.fill.Standing;
import io.fillmore.engine.order.Order;
import io.fillmore.engine.order.OrderId;
import io.fillmore.engine.settings.ModelSettings;
import io.fillmore.engine.value.Times;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An order at the venue.
 *
 * @param slot its turn among the account's orders; the orders of a group share one
 * @param contractEnd when the first of its contracts expires
 * @param budget for a purchase in a rotation
 */
public record WorkingOrder(
        Order order,
        ModelSettings models,
        Standing standing,
        long slot,
        @Nullable Instant contractEnd,
        @Nullable Budget budget) {
    /** Within a group the stop goes first, as a bar that spans both prices is taken to have hit it first. */
    private static final Comparator<Order> WITHIN_A_SLOT = Comparator.comparing(Order::account)
            .thenComparing(each -> !each.terms().type().isStop())
            .thenComparingLong(each -> each.id().number());

    /** Oldest first. Every index of the book sorts by it, so the usual case is spelled out. */
    static final Comparator<WorkingOrder> TURN = (one, other) ->
            one.slot != other.slot ? Long.compare(one.slot, other.slot) : WITHIN_A_SLOT.compare(one.order, other.order);

    OrderId id() {
        return order.id();
    }

    WorkingOrder with(Order next) {
        return new WorkingOrder(next, models, standing, slot, contractEnd, budget);
    }

    WorkingOrder with(Standing next) {
        return new WorkingOrder(order, models, next, slot, contractEnd, budget);
    }

    WorkingOrder with(Budget next) {
        return new WorkingOrder(order, models, standing, slot, contractEnd, next);
    }

    boolean awaitsFunds() {
        return budget != null && budget.cash() == null;
    }

    @Nullable
    Instant expiresAt() {
        return order.terms().handling().expiresAt();
    }

    /** The first time at which the clock alone can affect it. */
    Instant dueAt() {
        Sleep sleep = standing.sleep();
        return earlier(
                earlier(earlier(earlier(Instant.MAX, expiresAt()), contractEnd), standing.retryAt()),
                sleep == null ? null : sleep.until());
    }

    private static Instant earlier(Instant time, @Nullable Instant other) {
        return other == null ? time : Times.earliest(time, other);
    }
}
