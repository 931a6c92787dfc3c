package io.fillmore.backtest.performance;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.event.OrderSummary;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.order.Leg;
import io.fillmore.engine.order.OrderType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Notes the midpoints as each order arrives, and gives its {@link OrderCost} when it ends. */
final class ArrivalCosts {
    private static final class Working {
        private final Instant arrival;
        private final OrderType type;
        private final Map<String, BigDecimal> midpoints;
        private final Set<String> unfilled;
        private BigDecimal atMidpoint = ZERO;
        private BigDecimal cost = ZERO;
        private boolean filled;

        Working(Instant arrival, OrderType type, Map<String, BigDecimal> midpoints) {
            this.arrival = arrival;
            this.type = type;
            this.midpoints = midpoints;
            unfilled = new HashSet<>(midpoints.keySet());
        }
    }

    private final Consumer<OrderCost> out;
    private final Map<String, Working> working = new LinkedHashMap<>();
    private final Map<OrderType, OrderCost.Totals> totals = new EnumMap<>(OrderType.class);

    ArrivalCosts(Consumer<OrderCost> out) {
        this.out = out;
    }

    void take(AccountEvent event, Market market) {
        Activity activity = event.activity();
        if (activity instanceof Activity.Accepted accepted) {
            arrive(accepted, event.time(), market);
        } else if (activity instanceof Activity.Fill fill) {
            onFill(fill, market);
        } else if (activity instanceof Activity.Canceled || activity instanceof Activity.Expired) {
            end(requireNonNull(activity.clientOrderId()));
        }
    }

    /** Later fills would be in other shares than the midpoint. */
    void onSplit(String stock, Market market) {
        working.entrySet().stream()
                .filter(order -> order.getValue().midpoints.keySet().stream()
                        .anyMatch(
                                symbol -> market.instrument(symbol).underlying().equals(stock)))
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::end);
    }

    private void arrive(Activity.Accepted accepted, Instant time, Market market) {
        OrderSummary order = accepted.order();
        List<String> symbols = order.legs() == null
                ? List.of(requireNonNull(order.symbol()))
                : order.legs().stream().map(Leg::symbol).toList();
        Map<String, BigDecimal> midpoints = new LinkedHashMap<>();
        symbols.forEach(symbol -> market.view(symbol).midpoint().ifPresent(price -> midpoints.put(symbol, price)));
        // A bracket's exits arrive before they can work, so what they pay is the trade's result.
        if (midpoints.size() == symbols.size() && order.parent() == null) {
            working.put(accepted.clientOrderId(), new Working(time, order.type(), midpoints));
        }
    }

    private void onFill(Activity.Fill fill, Market market) {
        Working order = working.get(fill.clientOrderId());
        BigDecimal midpoint = order == null ? null : order.midpoints.get(fill.symbol());
        if (order == null || midpoint == null) {
            return;
        }
        Instrument instrument = market.instrument(fill.symbol());
        order.filled = true;
        order.atMidpoint =
                order.atMidpoint.add(instrument.value(fill.quantity(), midpoint).abs());
        order.cost =
                order.cost.add(instrument.value(fill.quantity(), fill.price().subtract(midpoint)));
        if (fill.remaining().signum() == 0 && order.unfilled.remove(fill.symbol()) && order.unfilled.isEmpty()) {
            end(fill.clientOrderId());
        }
    }

    private void end(String id) {
        Working order = working.remove(id);
        if (order != null && order.filled) {
            out.accept(new OrderCost(
                    order.arrival,
                    id,
                    order.type,
                    String.join(" ", order.midpoints.keySet()),
                    order.atMidpoint,
                    order.cost));
            totals.merge(
                    order.type,
                    new OrderCost.Totals(order.type, 1, order.atMidpoint, order.cost),
                    OrderCost.Totals::plus);
        }
    }

    /** Ends the orders that still work. */
    List<OrderCost.Totals> totals() {
        List.copyOf(working.keySet()).forEach(this::end);
        return List.copyOf(totals.values());
    }
}
