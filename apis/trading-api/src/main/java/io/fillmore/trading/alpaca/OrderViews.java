package io.fillmore.trading.alpaca;

import static java.math.BigDecimal.ONE;
import static java.util.Objects.requireNonNull;

import io.fillmore.api.market.SharedMarket;
import io.fillmore.engine.command.OrderForm;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.event.OrderSummary;
import io.fillmore.engine.instrument.AssetClass;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.order.Leg;
import io.fillmore.engine.order.Order;
import io.fillmore.engine.order.OrderType;
import io.fillmore.engine.order.Terms;
import io.fillmore.engine.order.TimeInForce;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Names;
import io.fillmore.engine.value.Side;
import io.fillmore.trading.views.OrderRecord;
import io.fillmore.trading.views.Views;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Shows native orders as Alpaca's. */
@Singleton
final class OrderViews {
    private final Views views;
    private final SharedMarket shared;

    OrderViews(Views views, SharedMarket shared) {
        this.views = views;
        this.shared = shared;
    }

    /** The client order id of the order that this one was placed along with, if any. */
    static Optional<String> parentOf(Order order) {
        String group = order.terms().handling().ocoGroup();
        return Optional.ofNullable(order.id().parent())
                .or(() -> Optional.ofNullable(group)
                        .filter(name -> order.clientOrderId().equals(name + OrderForm.STOP_LOSS)));
    }

    /** The orders that were placed along with this one, which have the next numbers. */
    List<OrderRecord> childrenOf(Order order) {
        return LongStream.of(1, 2)
                .mapToObj(ahead -> views.order(order.account(), order.id().number() + ahead))
                .flatMap(Optional::stream)
                .filter(other -> parentOf(other.order())
                        .filter(order.clientOrderId()::equals)
                        .isPresent())
                .toList();
    }

    /** The first order of this one's group: its parent, or itself. */
    OrderRecord headOf(OrderRecord record) {
        return parentOf(record.order())
                .flatMap(id -> views.order(record.order().account(), id))
                .orElse(record);
    }

    /** A combo always has its legs; any other order has its children only if {@code nested}. */
    AlpacaOrder show(OrderState state, boolean nested) {
        Market market = shared.market();
        Order order = state.record().order();
        if (order.terms().type().isCombo()) {
            List<AlpacaOrder> legs = IntStream.rangeClosed(
                            1, order.terms().legs().size())
                    .mapToObj(leg -> showLeg(state, leg))
                    .toList();
            return build(state, 0, comboSubject(state, market), "mleg", state.status(), legs);
        }
        OrderRecord head = headOf(state.record());
        List<OrderRecord> children = childrenOf(head.order());
        String orderClass = switch (children.size()) {
            case 0 -> "simple";
            case 1 -> children.get(0).order().id().parent() == null ? "oco" : "oto";
            default -> "bracket";
        };
        boolean held = state.isOpen()
                && order.id().parent() != null
                && head.order().progress().filled().signum() == 0;
        boolean hasLegs = nested
                && !children.isEmpty()
                && head.order().id().number() == order.id().number();
        return build(
                state,
                0,
                subject(state, 0, market),
                orderClass,
                held ? "held" : state.status(),
                hasLegs
                        ? children.stream()
                                .map(child -> show(OrderState.latest(child), false))
                                .toList()
                        : null);
    }

    AlpacaOrder showLeg(OrderState state, int leg) {
        return build(state, leg, subject(state, leg - 1, shared.market()), "mleg", state.status(), null);
    }

    static String assetClass(Instrument instrument) {
        if (instrument.assetClass() == AssetClass.CRYPTO) {
            return "crypto";
        }
        return instrument.option() == null ? "us_equity" : "us_option";
    }

    private static AlpacaOrder.Subject subject(OrderState state, int index, Market market) {
        Terms terms = state.record().order().terms();
        Leg leg = terms.legs().get(index);
        BigDecimal ratio = leg.ratio().abs();
        return new AlpacaOrder.Subject(
                AlpacaIds.asset(leg.symbol()).toString(),
                leg.symbol(),
                assetClass(market.instrument(leg.symbol())),
                Names.of(terms.sideOf(leg)),
                terms.handling().notional() != null
                        ? null
                        : Amounts.of(state.terms().quantity().abs().multiply(ratio)),
                Amounts.of(state.filled().multiply(ratio)),
                index < state.averages().size() ? Amounts.of(state.averages().get(index)) : null,
                terms.type().isCombo() ? Amounts.of(ratio) : null);
    }

    private static AlpacaOrder.Subject comboSubject(OrderState state, Market market) {
        String price =
                state.averages().size() < state.record().order().terms().legs().size()
                        ? null
                        : Amounts.of(net(state.record().order().terms(), state.averages(), market));
        return new AlpacaOrder.Subject(
                "", "", "", "", Amounts.of(state.terms().quantity().abs()), Amounts.of(state.filled()), price, null);
    }

    /** A combo's price from its legs': positive for a debit. */
    static BigDecimal net(Terms terms, List<BigDecimal> prices, Market market) {
        return terms.side().signed(terms.netPrice(prices, market::instrument));
    }

    /** A limit or a stop as Alpaca has it, or the other way round. For Alpaca a combo's is positive for a debit. */
    static @Nullable BigDecimal translated(OrderSummary terms, @Nullable BigDecimal price) {
        return price != null && terms.type().isCombo()
                ? Side.of(terms.quantity()).signed(price)
                : price;
    }

    private AlpacaOrder build(
            OrderState state,
            int leg,
            AlpacaOrder.Subject subject,
            String orderClass,
            String status,
            @Nullable List<AlpacaOrder> legs) {
        OrderSummary terms = state.terms();
        BigDecimal notional = state.record().order().terms().handling().notional();
        boolean replaced = status.equals("replaced");
        return new AlpacaOrder(
                state.uuid(state.version(), leg),
                leg == 0
                        ? state.clientOrderId()
                        : state.uuid(state.version(), leg).toString(),
                state.createdAt(),
                state.time(),
                state.createdAt(),
                state.timeIf("filled"),
                state.timeIf("expired"),
                state.timeIf("canceled"),
                null,
                state.timeIf("replaced"),
                replaced ? state.uuid(state.version() + 1, leg) : null,
                state.version() > 0 ? state.uuid(state.version() - 1, leg) : null,
                subject,
                notional == null ? null : Amounts.of(notional.abs()),
                orderClass,
                type(terms),
                type(terms),
                timeInForce(state),
                leg > 0 ? null : Amounts.orNull(translated(terms, terms.limitPrice())),
                leg > 0 ? null : Amounts.orNull(translated(terms, terms.stopPrice())),
                status,
                terms.extendedHours(),
                legs,
                terms.trailingPercent() == null
                        ? null
                        : Amounts.of(terms.trailingPercent().movePointRight(2)),
                Amounts.orNull(terms.trailingAmount()),
                Amounts.orNull(highWaterMark(terms)));
    }

    private static String type(OrderSummary terms) {
        return switch (terms.type()) {
            case STOP_MARKET, COMBO_STOP_MARKET -> "stop";
            case COMBO_STOP_LIMIT -> "stop_limit";
            case STOP_LIMIT, TRAILING_STOP -> Names.of(terms.type());
            case COMBO_LEG_LIMIT -> "limit";
            default -> terms.limitPrice() == null ? "market" : "limit";
        };
    }

    private String timeInForce(OrderState state) {
        OrderSummary terms = state.terms();
        // A market order that was sent to an auction only because the market was closed has a remark to that effect.
        boolean askedForAuction = terms.type().isAuction()
                && views.event(state.id().account(), state.record().events().get(0))
                        .filter(first ->
                                first.activity() instanceof Activity.Accepted accepted && accepted.message() != null)
                        .isEmpty();
        if (askedForAuction) {
            return terms.type() == OrderType.MARKET_ON_OPEN ? "opg" : "cls";
        }
        return terms.timeInForce() == TimeInForce.GTD ? "gtc" : Names.of(terms.timeInForce());
    }

    /** The best price that a trailing stop has trailed from. */
    private static @Nullable BigDecimal highWaterMark(OrderSummary terms) {
        Side side = Side.of(terms.quantity());
        if (terms.stopPrice() == null || terms.type() != OrderType.TRAILING_STOP) {
            return null;
        }
        return terms.trailingAmount() != null
                ? side.opposite().worsen(terms.stopPrice(), terms.trailingAmount())
                : Decimals.divide(terms.stopPrice(), side.worsen(ONE, requireNonNull(terms.trailingPercent())));
    }
}
