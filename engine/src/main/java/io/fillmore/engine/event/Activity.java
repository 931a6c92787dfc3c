package io.fillmore.engine.event;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.corporate.CorporateAction;
import io.fillmore.engine.instrument.Deliverable;
import io.fillmore.engine.order.Basis;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that happened to an account. Quantities and amounts are signed unless stated otherwise. */
public sealed interface Activity {
    /** The order or command that it answers, if any. */
    default @Nullable String clientOrderId() {
        return null;
    }

    /** A command was not carried out. */
    sealed interface Refused extends Activity {
        RejectionCode code();

        String message();

        /** The command's field that is at fault, if one is. */
        default @Nullable String field() {
            return null;
        }
    }

    /** What moves cash or positions. */
    sealed interface Posting extends Activity {
        /** Has a method for every kind of posting, so that the ledger cannot miss a new one. */
        interface Visitor {
            void on(Fill posting);

            void on(Delivery posting);

            void on(OptionExpired posting);

            void on(FutureExpired posting);

            void on(Cash posting);
        }

        void accept(Visitor visitor);
    }

    /** Contracts were exercised, by the account or against it. */
    sealed interface Delivery extends Posting {
        @Override
        default void accept(Visitor visitor) {
            visitor.on(this);
        }

        String symbol();

        /** Why the price that it rests on is doubtful, if it is. */
        @Nullable
        RejectionCode code();

        /** Contracts, positive. */
        BigDecimal quantity();

        String underlying();

        String tag();

        /** Units of the underlying; zero if cash settled. */
        BigDecimal deliveredQuantity();

        /** The shares of other stocks that an adjusted option delivered. */
        @Nullable
        List<Deliverable.Shares> alsoDelivered();

        /** The shares of every stock. */
        default List<Deliverable.Shares> shares() {
            return Deliverable.of(underlying(), deliveredQuantity())
                    .plus(new Deliverable(requireNonNullElse(alsoDelivered(), List.of()), ZERO))
                    .shares();
        }

        BigDecimal cash();
    }

    /** The order passed every check and is working. */
    record Accepted(
            String clientOrderId,
            OrderSummary order,
            @Nullable String message) implements Activity {}

    /** The order's terms changed: on request, or for the reason in {@code message}. */
    record Updated(
            String clientOrderId,
            OrderSummary order,
            @Nullable String message,
            @Nullable String alias) implements Activity {}

    /** A stop or a touch was reached. */
    record Triggered(String clientOrderId) implements Activity {}

    /** The order stopped working: on request, or for the reason in {@code message}. */
    record Canceled(
            String clientOrderId,
            @Nullable RejectionCode code,
            @Nullable String message,
            @Nullable String tag) implements Activity {}

    /** The order's time in force ran out. */
    record Expired(String clientOrderId) implements Activity {}

    /**
     * An order, or another command that is not an update or a cancel, was refused.
     *
     * @param symbol of an order that Fillmore made itself, as for a target or a liquidation
     */
    record Rejected(
            @Nullable String clientOrderId,
            RejectionCode code,
            @Nullable String field,
            @Nullable String symbol,
            String message)
            implements Refused {}

    /** An update was refused, and the order is as it was. */
    record UpdateRejected(
            String clientOrderId,
            RejectionCode code,
            @Nullable String field,
            String message) implements Refused {
        public static UpdateRejected of(String clientOrderId, Refusal refusal) {
            return new UpdateRejected(clientOrderId, refusal.code(), refusal.field(), refusal.reason());
        }
    }

    /** A cancel was refused. */
    record CancelRejected(String clientOrderId, RejectionCode code, String message) implements Refused {}

    /**
     * One leg traded.
     *
     * @param fee with the regulatory fee, which is absent where the account pays none
     * @param remaining what this leg has left to trade
     * @param cash the change in cash, after the fee
     * @param position the account's position after it, which the ledger adds
     */
    record Fill(
            String clientOrderId,
            String symbol,
            BigDecimal quantity,
            BigDecimal price,
            BigDecimal fee,
            @Nullable BigDecimal regulatoryFee,
            BigDecimal remaining,
            BigDecimal cash,
            boolean stale,
            Basis basis,
            @Nullable String tag,
            @Nullable BigDecimal position)
            implements Posting {
        public Fill leaving(BigDecimal held) {
            return new Fill(
                    clientOrderId,
                    symbol,
                    quantity,
                    price,
                    fee,
                    regulatoryFee,
                    remaining,
                    cash,
                    stale,
                    basis,
                    tag,
                    held);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }

    /** Short contracts were assigned. */
    record Assignment(
            String symbol,
            BigDecimal quantity,
            String underlying,
            BigDecimal deliveredQuantity,
            @Nullable List<Deliverable.Shares> alsoDelivered,
            BigDecimal cash,
            BigDecimal underlyingPrice,
            String tag,
            @Nullable RejectionCode code)
            implements Delivery {}

    /** Long contracts were exercised, on request or at expiry. */
    record Exercise(
            @Nullable String clientOrderId,
            String symbol,
            BigDecimal quantity,
            String underlying,
            BigDecimal deliveredQuantity,
            @Nullable List<Deliverable.Shares> alsoDelivered,
            BigDecimal cash,
            BigDecimal underlyingPrice,
            String tag,
            @Nullable RejectionCode code)
            implements Delivery {}

    /** Contracts, counted positive, ended without exercise. The code says why, if the broker let them lapse. */
    record OptionExpired(
            String symbol,
            BigDecimal quantity,
            String tag,
            @Nullable RejectionCode code) implements Posting {

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }

    /** Futures, counted positive, were closed at their final price. */
    record FutureExpired(String symbol, BigDecimal quantity, BigDecimal price) implements Posting {

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }

    /** Cash moved without a trade. */
    record Cash(
            CashKind kind,
            @Nullable String symbol,
            BigDecimal amount,
            @Nullable String clientOrderId) implements Posting {

        @Override
        public void accept(Visitor visitor) {
            visitor.on(this);
        }
    }

    /** A corporate action turned a quantity of one symbol into a quantity of another, or of the same. */
    sealed interface Conversion extends Activity {
        String symbol();

        BigDecimal quantity();

        String newSymbol();

        BigDecimal newQuantity();
    }

    /** By a split. */
    record PositionSplit(String symbol, BigDecimal quantity, String newSymbol, BigDecimal newQuantity)
            implements Conversion {}

    /** By any other action. Spun-off shares come of a quantity of zero, since the old ones stay. */
    record Reorganized(
            CorporateAction.Kind kind, String symbol, BigDecimal quantity, String newSymbol, BigDecimal newQuantity)
            implements Conversion {}

    /** Up to this many long contracts will expire today without exercise. */
    record DoNotExercise(String clientOrderId, String symbol, BigDecimal quantity) implements Activity {}

    /** The account could not afford today's expiry, so the named order trades this quantity. */
    record ExpiryCloseOut(String clientOrderId, String symbol, BigDecimal quantity, String message)
            implements Activity {}

    /**
     * A cash account sold what it had bought with proceeds that have yet to settle.
     *
     * @param count of such orders within twelve months
     */
    record GoodFaithViolation(String clientOrderId, String symbol, int count, String message) implements Activity {}

    /** Margin equity has fallen below the maintenance margin. */
    record MarginCall(BigDecimal equity, BigDecimal maintenanceMargin, BigDecimal shortfall) implements Activity {}

    /** The lender took back shares, which the named order buys. */
    record BuyIn(String clientOrderId, String symbol, BigDecimal quantity, BigDecimal available) implements Activity {}

    /** A model failed outside any order, and its work for this step was left undone. */
    record ModelError(@Nullable String symbol, String message) implements Activity {}

    /** The account was given new cash and positions in place of all that it had. */
    record AccountReset(BigDecimal cash) implements Activity {}
}
