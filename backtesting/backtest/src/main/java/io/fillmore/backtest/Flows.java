package io.fillmore.backtest;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.event.CashKind;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Side;
import io.fillmore.feeds.scenario.Scenario;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Adds up one run's events by what they did to its profit, measured against the last prices of the run. */
public final class Flows implements Backtest.Observer {
    /** Fills that are compared with each other: one side of one symbol, in one order of the scenario's. */
    record Lot(String order, String symbol, Side side) {}

    /** A signed quantity, and the sum of quantity times price. */
    record Traded(BigDecimal quantity, BigDecimal cost) {
        Traded plus(Traded other) {
            return new Traded(quantity.add(other.quantity), cost.add(other.cost));
        }
    }

    private final Set<String> scriptedOrders;
    private final Map<String, BigDecimal> positions = new HashMap<>();
    private final Map<Lot, Traded> lots = new HashMap<>();
    private final Map<CashKind, BigDecimal> cash = new EnumMap<>(CashKind.class);
    private final List<Function<Market, BigDecimal>> corporateActions = new ArrayList<>();
    private final List<Function<Market, BigDecimal>> settlements = new ArrayList<>();

    public Flows(Scenario scenario) {
        scriptedOrders = scenario.commands().stream()
                .map(timed -> timed.command().clientOrderId())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        scenario.account().positions().forEach(opening -> positions.put(opening.symbol(), opening.quantity()));
    }

    @Override
    public void onEvent(AccountEvent event) {
        Activity activity = event.activity();
        if (activity instanceof Activity.Fill fill) {
            // The ids that models make up differ between runs, so their fills are compared symbol by symbol.
            String order = scriptedOrders.contains(fill.clientOrderId()) ? fill.clientOrderId() : "";
            lots.merge(
                    new Lot(order, fill.symbol(), Side.of(fill.quantity())),
                    new Traded(fill.quantity(), fill.quantity().multiply(fill.price())),
                    Traded::plus);
            positions.merge(fill.symbol(), fill.quantity(), BigDecimal::add);
        } else if (activity instanceof Activity.Delivery delivery) {
            settle(delivery.symbol(), delivery.quantity(), ZERO);
            delivery.shares().forEach(part -> positions.merge(part.symbol(), part.quantity(), BigDecimal::add));
            settlements.add(market -> {
                boolean future = market.instrument(delivery.underlying()).isFuture();
                BigDecimal price =
                        future ? market.instrument(delivery.symbol()).terms().strike() : ZERO;
                return Decimals.sum(
                                delivery.shares(),
                                part -> gain(
                                        market,
                                        part.symbol(),
                                        part.quantity(),
                                        part.quantity().multiply(price)))
                        .add(delivery.cash());
            });
        } else if (activity instanceof Activity.OptionExpired expired) {
            settle(expired.symbol(), expired.quantity(), ZERO);
        } else if (activity instanceof Activity.FutureExpired expired) {
            settle(expired.symbol(), expired.quantity(), expired.price());
        } else if (activity instanceof Activity.Conversion split) {
            positions.merge(split.symbol(), split.quantity().negate(), BigDecimal::add);
            positions.merge(split.newSymbol(), split.newQuantity(), BigDecimal::add);
            corporateActions.add(market -> gain(market, split.newSymbol(), split.newQuantity(), ZERO)
                    .subtract(gain(market, split.symbol(), split.quantity(), ZERO)));
        } else if (activity instanceof Activity.Cash movement) {
            onCash(movement);
        } else if (activity instanceof Activity.AccountReset) {
            throw new InvalidInput("commands", "a scenario that resets its account has no one profit to compare");
        }
    }

    private void onCash(Activity.Cash movement) {
        if (movement.kind() != CashKind.SETTLEMENT) {
            cash.merge(movement.kind(), movement.amount(), BigDecimal::add);
        } else {
            // A future's settlements only move into cash what its fills already count.
            corporateActions.add(market ->
                    market.instrument(requireNonNull(movement.symbol())).isFuture() ? ZERO : movement.amount());
        }
    }

    private void settle(String symbol, BigDecimal size, BigDecimal price) {
        BigDecimal closing =
                Side.of(positions.getOrDefault(symbol, ZERO)).opposite().signed(size);
        positions.merge(symbol, closing, BigDecimal::add);
        settlements.add(market -> gain(market, symbol, closing, closing.multiply(price)));
    }

    Map<Lot, Traded> lots() {
        return lots;
    }

    BigDecimal cash(CashKind kind) {
        return cash.getOrDefault(kind, ZERO);
    }

    /** What the fills gained, with the corporate actions on the positions that they made. */
    BigDecimal trading(Backtest.Result end) {
        Market market = end.market();
        return Decimals.sum(
                        lots.entrySet(),
                        lot -> gain(
                                market,
                                lot.getKey().symbol(),
                                lot.getValue().quantity(),
                                lot.getValue().cost()))
                .add(Decimals.sum(corporateActions, action -> action.apply(market)))
                .add(Decimals.sum(end.snapshot().positions(), Flows::writtenDown));
    }

    /** What equity leaves out of a position's value at its last price, as for an option that has no bid. */
    private static BigDecimal writtenDown(PortfolioSnapshot.Line line) {
        return line.lastPrice() == null || !line.assetClass().isOption()
                ? ZERO
                : line.value()
                        .subtract(line.quantity().multiply(line.lastPrice()).multiply(line.multiplier()));
    }

    BigDecimal settlements(Backtest.Result end) {
        return Decimals.sum(settlements, settlement -> settlement.apply(end.market()));
    }

    private static BigDecimal gain(Market market, String symbol, BigDecimal quantity, BigDecimal cost) {
        BigDecimal last = market.view(symbol).lastPrice().orElse(ZERO);
        return quantity.multiply(last)
                .subtract(cost)
                .multiply(market.instrument(symbol).multiplier());
    }
}
