package io.fillmore.engine.account.risk;

import static java.math.BigDecimal.ZERO;

import io.fillmore.engine.account.agenda.Task;
import io.fillmore.engine.account.books.Books;
import io.fillmore.engine.account.books.Purpose;
import io.fillmore.engine.calendar.ExchangeCalendar;
import io.fillmore.engine.expiry.Affordability;
import io.fillmore.engine.ledger.Account;
import io.fillmore.engine.margin.Covering;
import io.fillmore.engine.margin.ExpiryPolicy;
import io.fillmore.engine.margin.Strategy;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** In the last hour of an expiry day, closes the options whose deliveries an account could not afford. */
public final class CloseOuts {
    public static final String REASON = "The account could not afford what today's expiring options would deliver";

    private static final Duration LAST_HOUR = Duration.ofHours(1);

    private final Books books;
    private final Unwinding unwinding;

    public CloseOuts(Books books, Unwinding unwinding) {
        this.books = books;
        this.unwinding = unwinding;
    }

    public boolean isLastHour() {
        return ExchangeCalendar.NYSE
                .session(books.today())
                .filter(session -> session.isOpen(books.now(), false)
                        && !books.now().isBefore(session.close().minus(LAST_HOUR)))
                .isPresent();
    }

    public boolean watches(Account account) {
        return books.catalog.expiryRisk(account.models()) == ExpiryPolicy.CLOSE_OUT
                && books.positions(account.name()).stream()
                        .anyMatch(held -> books.market.instrument(held.symbol()).lastTradesOn(books.today()));
    }

    public List<Task> close(Account account) {
        Map<String, BigDecimal> closing =
                Affordability.beforeExpiry(books.market, books.catalog, books.statement(account), books.today());
        closing.keySet()
                .removeIf(symbol -> !books.canTrade(account, symbol) || books.orders.hasForced(account.name(), symbol));
        List<Covering> coverings = closing.isEmpty()
                ? List.of()
                : uncoveredBy(closing, books.appraise(account).strategies());
        Map<String, BigDecimal> boughtBack = new HashMap<>();
        coverings.forEach(covering ->
                boughtBack.merge(covering.option(), covering.contracts().negate(), BigDecimal::add));
        boughtBack.forEach((symbol, contracts) -> closing.merge(symbol, contracts, BigDecimal::min));
        return unwinding.force(account.name(), closing, coverings, Purpose.EXPIRY_CLOSE_OUT, "expiry close-out");
    }

    /** The short options that would lose their cover. Long contracts that cover nothing are sold first. */
    private List<Covering> uncoveredBy(Map<String, BigDecimal> closing, List<Strategy> strategies) {
        List<Covering> all = strategies.stream()
                .flatMap(strategy -> Covering.among(strategy.holdings()).stream())
                .toList();
        List<Covering> lost = new ArrayList<>();
        closing.forEach((symbol, contracts) -> {
            List<Covering> own = all.stream()
                    .filter(covering -> covering.cover().equals(symbol))
                    .toList();
            BigDecimal held = Decimals.sum(
                    strategies,
                    strategy -> Decimals.sum(
                            strategy.holdings(), leg -> leg.symbol().equals(symbol) ? leg.quantity() : ZERO));
            BigDecimal missing = contracts.subtract(held).add(Decimals.sum(own, Covering::quantity));
            for (Covering covering : own) {
                if (missing.signum() > 0) {
                    lost.add(covering.withContracts(covering.contracts().min(missing)));
                    missing = missing.subtract(covering.contracts());
                }
            }
        });
        return lost;
    }
}
