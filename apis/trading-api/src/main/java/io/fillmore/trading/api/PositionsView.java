package io.fillmore.trading.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.fillmore.engine.assignment.Assigned;
import io.fillmore.engine.assignment.AssignmentModel;
import io.fillmore.engine.assignment.ShortOption;
import io.fillmore.engine.borrow.BorrowTerms;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.expiry.Affordability;
import io.fillmore.engine.instrument.Deliverable;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.margin.ExpiryPolicy;
import io.fillmore.engine.margin.Strategy;
import io.fillmore.engine.market.MarketEvent.Dividend;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.models.ModelCatalog;
import io.fillmore.engine.models.ModelFailure;
import io.fillmore.engine.settings.ModelKind;
import io.fillmore.engine.settings.ModelSettings;
import io.fillmore.engine.valuation.Statement;
import io.fillmore.trading.desk.Accounts;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An account's positions, what being short costs or risks, and the strategies that margin sees in them. */
record PositionsView(List<Held> positions, List<Group> strategies) {
    /** One position. {@code closeOut} is the contracts that {@code expiryRisk} would close today, at these prices. */
    record Held(
            @JsonUnwrapped PortfolioSnapshot.Line line,
            BigDecimal unrealizedProfit,
            @Nullable Borrowed borrow,
            @Nullable AssignmentRisk assignment,
            @Nullable Deliverable deliverable,
            @Nullable BigDecimal doNotExercise,
            @Nullable BigDecimal closeOut) {}

    /** The cost of a short stock. {@code dailyCost} is negative where a rebate is earned. */
    record Borrowed(@JsonUnwrapped BorrowTerms terms, BigDecimal dailyCost) {}

    /**
     * How near a short option is to assignment.
     *
     * @param inTheMoney per share; negative when it is out of the money
     * @param nextScan why the account's model would assign it at these prices; absent if it would not
     */
    record AssignmentRisk(
            BigDecimal inTheMoney,
            BigDecimal timeValue,
            long daysToExpiry,
            @Nullable BigDecimal comingDividend,
            @Nullable String nextScan) {}

    record Part(String symbol, BigDecimal quantity) {}

    record Group(Strategy.Kind kind, BigDecimal units, List<Part> legs, BigDecimal maintenanceMargin) {}

    static PositionsView of(Accounts.Valued account, Accounts accounts) {
        Statement statement = account.statement();
        Map<String, BigDecimal> closing =
                accounts.catalog().expiryRisk(statement.account().models()) == ExpiryPolicy.NONE
                        ? Map.of()
                        : Affordability.beforeExpiry(
                                account.market(),
                                accounts.catalog(),
                                statement,
                                Zones.dateOf(account.snapshot().time()));
        return new PositionsView(
                account.snapshot().positions().stream()
                        .map(line -> held(line, closing.get(line.symbol()), account, accounts))
                        .toList(),
                account.appraisal().strategies().stream()
                        .map(PositionsView::group)
                        .toList());
    }

    private static Group group(Strategy strategy) {
        List<Part> legs = strategy.legs().stream()
                .map(leg -> new Part(leg.symbol(), leg.quantity().multiply(strategy.units())))
                .toList();
        return new Group(
                strategy.kind(), strategy.units(), legs, strategy.total().maintenance());
    }

    private static Held held(
            PortfolioSnapshot.Line line, @Nullable BigDecimal closing, Accounts.Valued account, Accounts accounts) {
        SymbolView market = account.market().view(line.symbol());
        Instrument instrument = market.instrument();
        BigDecimal profit = instrument.value(
                line.quantity(),
                requireNonNullElse(line.lastPrice(), line.averagePrice()).subtract(line.averagePrice()));
        boolean isShort = line.quantity().signum() < 0;
        BigDecimal waived = account.statement().notToBeExercised(line.symbol());
        return new Held(
                line,
                profit,
                isShort && instrument.isEquity()
                        ? unlessBroken(() -> borrowed(line, market, account.snapshot(), accounts.catalog()))
                        : null,
                isShort && instrument.option() != null
                        ? unlessBroken(() -> risk(line, market, account.snapshot(), accounts.catalog()))
                        : null,
                instrument.adjustedDeliverable(),
                waived.signum() == 0 ? null : waived,
                closing == null ? null : closing.abs());
    }

    /** The position is worth showing even when its model is broken, which the account's events report. */
    private static <T> @Nullable T unlessBroken(Remark<T> remark) {
        try {
            return remark.get();
        } catch (ModelFailure failure) {
            return null;
        }
    }

    private interface Remark<T> {
        @Nullable
        T get();
    }

    private static Borrowed borrowed(
            PortfolioSnapshot.Line line, SymbolView market, PortfolioSnapshot account, ModelCatalog catalog) {
        BorrowTerms terms = catalog.borrowTerms(account.models(), market, account.time());
        return new Borrowed(
                terms,
                catalog.borrowCost(account.models(), market.instrument())
                        .oneDay(
                                line.quantity().abs(),
                                requireNonNullElse(line.lastPrice(), line.averagePrice()),
                                market,
                                Zones.dateOf(account.time()),
                                terms)
                        .negate());
    }

    private static @Nullable AssignmentRisk risk(
            PortfolioSnapshot.Line line, SymbolView option, PortfolioSnapshot account, ModelCatalog catalog) {
        SymbolView underlying = option.underlying();
        BigDecimal spot = option.underlyingPrice().orElse(null);
        if (spot == null) {
            return null;
        }
        ModelSettings models = account.models();
        AssignmentModel model = catalog.assignment(models, option.instrument());
        // An overnight model looks only at the close, so it is shown today's prices as if they were the closing ones.
        Instant scan = ModelFailure.guard(ModelKind.ASSIGNMENT, model::assignsOvernight)
                ? underlying
                        .calendar()
                        .closingAfter(account.time().minusNanos(1))
                        .close()
                : account.time();
        var position = new ShortOption(
                option,
                line.quantity().abs(),
                spot,
                scan,
                catalog.fee(models, option.instrument()),
                catalog.fee(models, underlying.instrument()),
                models.stalePriceAge(option.instrument()).plus(Duration.between(account.time(), scan)));
        LocalDate today = Zones.dateOf(account.time());
        return new AssignmentRisk(
                position.terms().moneyness(spot),
                position.bid().subtract(position.intrinsicValue()),
                ChronoUnit.DAYS.between(today, position.expiry()),
                underlying.listing().dividends().stream()
                        .filter(dividend -> dividend.exDate().isAfter(today)
                                && !dividend.exDate().isAfter(position.expiry()))
                        .map(Dividend::amount)
                        .findFirst()
                        .orElse(null),
                ModelFailure.guard(ModelKind.ASSIGNMENT, () -> model.assess(position))
                        .map(Assigned::tag)
                        .orElse(null));
    }
}
