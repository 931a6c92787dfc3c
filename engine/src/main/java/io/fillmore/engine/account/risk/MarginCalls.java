package io.fillmore.engine.account.risk;

import static java.math.BigDecimal.ZERO;

import io.fillmore.engine.account.agenda.Task;
import io.fillmore.engine.account.books.Books;
import io.fillmore.engine.account.books.Purpose;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.ledger.Account;
import io.fillmore.engine.margin.Covering;
import io.fillmore.engine.margin.Holding;
import io.fillmore.engine.margin.MarginCallPolicy;
import io.fillmore.engine.margin.Strategy;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.order.Order;
import io.fillmore.engine.state.Storage;
import io.fillmore.engine.state.Table;
import io.fillmore.engine.valuation.Appraisal;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells an account whose margin equity is below its maintenance requirement, and closes just enough to mend that. */
public final class MarginCalls {
    /** An account that has been told of its margin call and has not yet recovered. */
    public record Called(Instant since) {}

    /** A strategy, and the margin that closing one unit of it would free. */
    private record Candidate(Strategy strategy, BigDecimal frees, BigDecimal harm) {
        /** What needs no margin goes last, and of that the long options that cover nothing. */
        static final Comparator<Candidate> ORDER = Comparator.<Candidate, Boolean>comparing(
                        each -> each.strategy.each().maintenance().signum() == 0)
                .thenComparing(each -> each.strategy.kind() == Strategy.Kind.LONG_OPTION)
                .thenComparing(Candidate::harm)
                .thenComparing(each -> each.frees.multiply(each.strategy.units()), Comparator.reverseOrder());
    }

    private final Books books;
    private final Unwinding unwinding;
    private final Table<Called> called;

    public MarginCalls(Storage storage, Books books, Unwinding unwinding) {
        this.books = books;
        this.unwinding = unwinding;
        called = storage.table("margin-calls", Called.class);
    }

    /** Once a minute. Tells the account what it must know, and returns what must be done about it. */
    public List<Task> review(Account account) {
        List<Task> tasks = new ArrayList<>();
        for (Order own : books.orders.forced(account.name(), Purpose.MARGIN_CALL)) {
            if (isBlocked(own.terms().symbol(), own.terms().side())) {
                tasks.add(new Task.CancelOrder(
                        own.clientOrderId(), "the margin call cannot wait for a halt or a missing quote", null));
            }
        }
        Appraisal appraisal = books.review(account);
        BigDecimal shortfall = appraisal.shortfall();
        if (shortfall.signum() == 0) {
            called.remove(account.name());
            return tasks;
        }
        if (called.get(account.name()) == null) {
            called.put(account.name(), new Called(books.now()));
            books.tell(
                    account.name(),
                    new Activity.MarginCall(appraisal.marginEquity(), appraisal.maintenance(), shortfall));
        }
        if (books.catalog.marginCall(account.models()) == MarginCallPolicy.LIQUIDATE) {
            tasks.add(new Task.MeetMarginCall());
        }
        return tasks;
    }

    /** Closes whole units of the strategies that free the most margin for the least spread paid, and no more. */
    public List<Task> meet(Account account) {
        if (!books.orders.forced(account.name(), Purpose.MARGIN_CALL).isEmpty()) {
            return List.of();
        }
        Appraisal appraisal = books.review(account);
        List<Candidate> candidates = appraisal.strategies().stream()
                .flatMap(strategy -> candidate(account, appraisal, strategy).stream())
                .sorted(Candidate.ORDER)
                .toList();
        Map<String, BigDecimal> closing = new LinkedHashMap<>();
        List<Covering> coverings = new ArrayList<>();
        BigDecimal missing = appraisal.shortfall();
        for (Candidate candidate : candidates) {
            if (missing.signum() > 0) {
                BigDecimal units = missing.divide(candidate.frees(), 0, RoundingMode.UP)
                        .min(candidate.strategy().units());
                List<Holding> legs = candidate.strategy().withUnits(units).holdings();
                legs.forEach(leg -> closing.merge(leg.symbol(), leg.quantity(), BigDecimal::add));
                coverings.addAll(Covering.among(legs));
                missing = missing.subtract(units.multiply(candidate.frees()));
            }
        }
        return unwinding.force(account.name(), closing, coverings, Purpose.MARGIN_CALL, "margin call");
    }

    private Optional<Candidate> candidate(Account account, Appraisal appraisal, Strategy strategy) {
        BigDecimal frees = strategy.each().maintenance();
        BigDecimal spreads = ZERO;
        for (Holding leg : strategy.legs()) {
            Side side = Side.of(leg.quantity()).opposite();
            if (!books.canTrade(account, leg.symbol()) || isBlocked(leg.symbol(), side)) {
                return Optional.empty();
            }
            SymbolView market = books.market.view(leg.symbol());
            BigDecimal price = market.farPrice(side).orElseThrow();
            spreads = spreads.add(leg.instrument()
                    .value(
                            leg.quantity(),
                            price.subtract(market.farPrice(side.opposite()).orElseThrow()))
                    .abs());
            // What margin equity left out comes into it as cash.
            if (!appraisal.rules(leg.instrument()).orElseThrow().lendsOn(leg.instrument())) {
                frees = frees.add(leg.instrument().value(leg.quantity(), price));
            }
        }
        return frees.signum() > 0
                ? Optional.of(new Candidate(strategy, frees, Decimals.divide(spreads, frees)))
                : Optional.empty();
    }

    private boolean isBlocked(String symbol, Side side) {
        SymbolView market = books.market.view(symbol);
        return market.isHalted() || (market.hasQuotes() && market.farLevel(side).isEmpty());
    }
}
