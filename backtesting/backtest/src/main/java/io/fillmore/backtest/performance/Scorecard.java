package io.fillmore.backtest.performance;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.event.CashKind;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.ledger.AccountSpec;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.ledger.Position;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.simulation.Simulation;
import io.fillmore.engine.value.Decimals;
import io.fillmore.feeds.scenario.Moment;
import io.fillmore.feeds.scenario.Scenario;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a run step by step, in bounded memory, and gives its {@link Performance}. */
public final class Scorecard {
    private final Scenario scenario;
    private final EquityWatch equity;
    private final ArrivalCosts costs;
    private @Nullable Period period;

    /** The run since its start, or since its account was last reset. */
    private static final class Period {
        private final BigDecimal opening;
        private final Growth growth;
        private final RoundTrips trips = new RoundTrips();
        private final Instant start;
        private @Nullable BuyAndHold benchmark;
        private BigDecimal transferred = ZERO;
        private @Nullable Instant investedSince;
        private Duration invested = Duration.ZERO;

        Period(Instant start, BigDecimal opening) {
            this.start = start;
            this.opening = opening;
            growth = new Growth(start, opening);
        }
    }

    public Scorecard(Scenario scenario, Consumer<OrderCost> orderCosts) {
        this.scenario = scenario;
        equity = new EquityWatch(scenario.accountName());
        costs = new ArrivalCosts(orderCosts);
    }

    public void onPosition(Position position) {
        equity.onPosition(position);
    }

    /** {@code events} are the account's in this step. */
    public void onStep(Moment moment, List<AccountEvent> events, Simulation simulation) {
        Market market = simulation.market();
        Period current = period != null
                ? period
                : begin(
                        moment.time(),
                        scenario.account().cash(),
                        scenario.account().positions(),
                        market);
        boolean prices = false;
        for (int i = 0; i < moment.events().size(); i++) {
            MarketEvent event = moment.events().get(i);
            prices = prices || event.bringsPrices();
            if (event instanceof MarketEvent.Split split) {
                costs.onSplit(split.symbol(), market);
            }
        }
        BigDecimal transferred = ZERO;
        if (!events.isEmpty()) {
            equity.onEvent();
            events.forEach(event -> costs.take(event, market));
            if (events.stream().anyMatch(event -> event.activity() instanceof Activity.AccountReset)) {
                current = beginAfresh(moment.time(), simulation);
            } else {
                current.trips.take(events, market);
                transferred = Decimals.sum(
                        events,
                        event -> event.activity() instanceof Activity.Cash cash && cash.kind() == CashKind.TRANSFER
                                ? cash.amount()
                                : ZERO);
                current.transferred = current.transferred.add(transferred);
            }
        }
        if (prices) {
            current.growth.onPrices(moment.time());
        }
        current.growth.value(moment.time(), equity.after(moment.events(), simulation), transferred);
        followExposure(current, moment.time());
        followBenchmark(current, moment, transferred, market);
    }

    private Period begin(Instant time, BigDecimal cash, List<AccountSpec.Opening> positions, Market market) {
        var next = new Period(time, cash.add(Decimals.sum(positions, held -> RoundTrips.costOf(held, market))));
        positions.forEach(held -> next.trips.open(held, market));
        period = next;
        return next;
    }

    private Period beginAfresh(Instant time, Simulation simulation) {
        PortfolioSnapshot now = simulation.brokerage().snapshot(scenario.accountName());
        return begin(
                time,
                now.cash(),
                now.positions().stream()
                        .map(line -> new AccountSpec.Opening(
                                line.symbol(),
                                line.quantity(),
                                requireNonNullElse(line.lastPrice(), line.averagePrice())))
                        .toList(),
                simulation.market());
    }

    private void followExposure(Period current, Instant time) {
        if (current.investedSince == null && equity.holdsAnything()) {
            current.investedSince = time;
        } else if (current.investedSince != null && !equity.holdsAnything()) {
            current.invested = current.invested.plus(Duration.between(current.investedSince, time));
            current.investedSince = null;
        }
    }

    /** It is of the first symbol that the scenario holds or orders, or else of the first in its data. For an option, its underlying. */
    private void followBenchmark(Period current, Moment moment, BigDecimal transferred, Market market) {
        if (current.benchmark == null && moment.events().stream().anyMatch(MarketEvent::bringsPrices)) {
            Stream<String> named = Stream.concat(
                    scenario.account().positions().stream().map(AccountSpec.Opening::symbol),
                    scenario.commands().stream()
                            .flatMap(timed -> Symbols.wellFormed(timed.command().pricedSymbols())));
            Stream<String> priced = moment.events().stream()
                    .filter(MarketEvent::bringsPrices)
                    .map(event -> ((MarketEvent.OfSymbol) event).symbol());
            Instrument first =
                    market.instrument(named.findFirst().or(priced::findFirst).orElseThrow());
            current.benchmark = new BuyAndHold(
                    first.option() == null ? first.symbol() : first.underlying(),
                    current.opening.add(current.transferred).subtract(transferred));
        }
        if (current.benchmark != null) {
            current.benchmark.onStep(moment, transferred, market);
        }
    }

    /** Absent before the first step. */
    public Optional<Growth> growth() {
        return Optional.ofNullable(period).map(current -> current.growth);
    }

    public Optional<BuyAndHold> benchmark() {
        return Optional.ofNullable(period).map(current -> current.benchmark);
    }

    /** Starting positions count at their average price. */
    public BigDecimal opening() {
        return period == null ? scenario.account().cash() : period.opening;
    }

    public BigDecimal profit() {
        return period == null
                ? ZERO
                : period.growth.current().equity().subtract(period.opening).subtract(period.transferred);
    }

    /** Call it once, at the end. */
    public Performance finish(Market market) {
        Period ended = period != null
                ? period
                : new Period(Instant.EPOCH, scenario.account().cash());
        Returns returns = ended.growth.returns();
        Map<String, BigDecimal> months = new TreeMap<>();
        returns.monthly().forEach((month, gain) -> months.put(month.toString(), Performance.rounded(gain)));
        List<TripTotals> trips = ended.trips.totals();
        return new Performance(
                Performance.rounded(returns.total()),
                rounded(returns.yearly()),
                rounded(returns.volatility()),
                rounded(returns.sharpe()),
                rounded(returns.sortino()),
                Performance.rounded(ended.growth.deepest().drawdown()),
                ended.growth.longestDrawdown(),
                rounded(exposure(ended)),
                months.isEmpty() ? null : months,
                benchmark()
                        .flatMap(held -> held.profit(market)
                                .map(profit -> new Performance.Benchmark(held.symbol(), Decimals.cents(profit))))
                        .orElse(null),
                trips.stream().reduce(TripTotals::plus).orElse(null),
                trips,
                costs.totals());
    }

    private static Optional<BigDecimal> exposure(Period ended) {
        Instant end = ended.growth.current().time();
        long whole = Duration.between(ended.start, end).toMillis();
        Duration invested = ended.invested.plus(Duration.between(requireNonNullElse(ended.investedSince, end), end));
        return whole == 0
                ? Optional.empty()
                : Optional.of(Decimals.divide(BigDecimal.valueOf(invested.toMillis()), BigDecimal.valueOf(whole)));
    }

    private static @Nullable BigDecimal rounded(Optional<BigDecimal> figure) {
        return figure.map(Performance::rounded).orElse(null);
    }
}
