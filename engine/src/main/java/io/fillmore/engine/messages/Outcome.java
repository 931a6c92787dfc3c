package io.fillmore.engine.messages;

import io.fillmore.engine.event.Activity;
import io.fillmore.engine.order.Order;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the venue or the clearing house tells the brokerage. */
public sealed interface Outcome {
    /** Has a method for every kind of outcome, so that a new kind cannot be forgotten. */
    interface Visitor {
        void on(OrderChange outcome);

        void on(Remark outcome);

        void on(Done outcome);

        void on(AssignmentNotice outcome);

        void on(ExpiryNotice outcome);
    }

    void accept(Visitor visitor);
    /** An order's new state, and the activities that led to it. */
    record OrderChange(Order order, List<Activity> activities) implements Outcome {

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }

    /** Something to tell the account that changes nothing. */
    record Remark(Activity activity) implements Outcome {

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }

    /** An awaited instruction has been dealt with. */
    record Done() implements Outcome {

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }

    /**
     * Short contracts, counted positive, are assigned. The ledger applies it to no more than it holds.
     *
     * @param due when it takes effect, if not at once
     */
    record AssignmentNotice(
            String symbol,
            BigDecimal quantity,
            BigDecimal underlyingPrice,
            String tag,
            @Nullable Instant due) implements Outcome {

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }

    /** A contract has expired. The ledger settles all that it holds; the price is absent if there never was one. */
    record ExpiryNotice(String symbol, @Nullable BigDecimal settlementPrice, boolean stale) implements Outcome {

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }
}
