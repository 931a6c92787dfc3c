package io.fillmore.backtest.performance;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.ledger.AccountSpec;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Follows positions from nothing back to nothing. Symbols that one order trades, or that one turns into, make one trip. */
final class RoundTrips {
    private static final class Trip {
        private final String strategy;
        private final Set<String> symbols = new HashSet<>();
        private BigDecimal profit = ZERO;
        private boolean closed;

        Trip(String strategy) {
            this.strategy = strategy;
        }
    }

    private final Map<String, BigDecimal> held = new HashMap<>();
    /** A closed trip stays until its place is needed, since a borrow fee or a settlement may yet come. */
    private final Map<String, Trip> latest = new HashMap<>();

    private final Map<String, TripTotals> totals = new TreeMap<>();

    void open(AccountSpec.Opening position, Market market) {
        BigDecimal cost = costOf(position, market);
        trade(Map.of(position.symbol(), position.quantity()), cost.negate(), market);
    }

    /** A position that the account starts with counts as bought at its average price. A future costs nothing. */
    static BigDecimal costOf(AccountSpec.Opening position, Market market) {
        Instrument instrument = market.instrument(position.symbol());
        return instrument.isFuture() ? ZERO : instrument.value(position.quantity(), position.averagePrice());
    }

    /** One step's events. */
    void take(List<AccountEvent> events, Market market) {
        List<Activity.Fill> legs = new ArrayList<>();
        for (AccountEvent event : events) {
            if (!(event.activity() instanceof Activity.Fill fill)) {
                finish(legs, market);
                take(event.activity(), market);
                continue;
            }
            if (legs.stream()
                    .anyMatch(leg -> !leg.clientOrderId().equals(fill.clientOrderId())
                            || leg.symbol().equals(fill.symbol()))) {
                finish(legs, market);
            }
            legs.add(fill);
        }
        finish(legs, market);
    }

    private void finish(List<Activity.Fill> legs, Market market) {
        if (legs.size() == 1) {
            closeThenOpen(legs.get(0), market);
        } else if (!legs.isEmpty()) {
            trade(
                    legs.stream().collect(Collectors.toMap(Activity.Fill::symbol, Activity.Fill::quantity)),
                    Decimals.sum(legs, Activity.Fill::cash),
                    market);
        }
        legs.clear();
    }

    /** A fill that turns a position round ends one trip and begins another. */
    private void closeThenOpen(Activity.Fill fill, Market market) {
        BigDecimal closing = Decimals.closing(fill.quantity(), heldOf(fill.symbol()));
        for (BigDecimal part : List.of(closing, fill.quantity().subtract(closing))) {
            if (part.signum() != 0) {
                trade(
                        Map.of(fill.symbol(), part),
                        Decimals.divide(fill.cash().multiply(part), fill.quantity()),
                        market);
            }
        }
    }

    private void take(Activity activity, Market market) {
        if (activity instanceof Activity.Delivery delivery) {
            Map<String, BigDecimal> changes = ending(delivery.symbol(), delivery.quantity());
            delivery.shares().forEach(part -> changes.put(part.symbol(), part.quantity()));
            trade(changes, delivery.cash(), market);
        } else if (activity instanceof Activity.OptionExpired expired) {
            trade(ending(expired.symbol(), expired.quantity()), ZERO, market);
        } else if (activity instanceof Activity.FutureExpired expired) {
            trade(ending(expired.symbol(), expired.quantity()), ZERO, market);
        } else if (activity instanceof Activity.Conversion change) {
            Map<String, BigDecimal> changes =
                    new HashMap<>(Map.of(change.symbol(), change.quantity().negate()));
            changes.merge(change.newSymbol(), change.newQuantity(), BigDecimal::add);
            trade(changes, ZERO, market);
        } else if (activity instanceof Activity.Cash cash && latest.containsKey(cash.symbol())) {
            Trip trip = requireNonNull(latest.get(cash.symbol()));
            trip.profit = trip.profit.add(cash.amount());
        }
    }

    private Map<String, BigDecimal> ending(String symbol, BigDecimal size) {
        return new HashMap<>(Map.of(symbol, Side.of(heldOf(symbol)).opposite().signed(size)));
    }

    private void trade(Map<String, BigDecimal> changes, BigDecimal cash, Market market) {
        Trip trip = null;
        for (String symbol : new TreeSet<>(changes.keySet())) {
            Trip known = latest.get(symbol);
            if (known != null && known.closed) {
                count(known);
            } else if (known != null && heldOf(symbol).signum() != 0) {
                trip = trip == null ? known : join(trip, known);
            }
        }
        trip = trip != null ? trip : new Trip(StrategyNames.of(changes, market));
        trip.profit = trip.profit.add(cash);
        for (String symbol : changes.keySet()) {
            Trip former = latest.put(symbol, trip);
            if (former != null) {
                former.symbols.remove(symbol);
            }
            trip.symbols.add(symbol);
        }
        changes.forEach((symbol, change) -> held.merge(symbol, change, BigDecimal::add));
        trip.closed = trip.symbols.stream().allMatch(symbol -> heldOf(symbol).signum() == 0);
    }

    /** One that began with options lends its name, as when a short call is assigned against shares. */
    private Trip join(Trip one, Trip other) {
        Trip kept = one.strategy.endsWith("stock") ? other : one;
        Trip merged = kept.equals(one) ? other : one;
        if (!kept.equals(merged)) {
            kept.profit = kept.profit.add(merged.profit);
            kept.symbols.addAll(merged.symbols);
            merged.symbols.forEach(symbol -> latest.put(symbol, kept));
        }
        return kept;
    }

    private void count(Trip trip) {
        trip.symbols.forEach(symbol -> {
            latest.remove(symbol);
            held.remove(symbol);
        });
        totals.merge(trip.strategy, TripTotals.of(trip.strategy, trip.profit), TripTotals::plus);
    }

    private BigDecimal heldOf(String symbol) {
        return held.getOrDefault(symbol, ZERO);
    }

    /** Of the trips that have ended, by strategy. */
    List<TripTotals> totals() {
        latest.values().stream().filter(trip -> trip.closed).distinct().toList().forEach(this::count);
        return List.copyOf(totals.values());
    }
}
