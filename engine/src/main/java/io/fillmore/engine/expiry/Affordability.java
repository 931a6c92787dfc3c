package io.fillmore.engine.expiry;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import io.fillmore.engine.instrument.Deliverable;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.OptionTerms;
import io.fillmore.engine.ledger.AccountType;
import io.fillmore.engine.ledger.Position;
import io.fillmore.engine.margin.ShareCover;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.models.ModelCatalog;
import io.fillmore.engine.valuation.Appraisal;
import io.fillmore.engine.valuation.Statement;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Supposes that a day's stock options in the money deliver, and finds the fewest contracts without which the account could bear that. */
public final class Affordability {
    /** A position in the money. {@code contracts} is signed, and leaves out those that are not to be exercised. */
    private record Delivering(SymbolView option, BigDecimal contracts, BigDecimal inTheMoney) {
        BigDecimal sharesEach() {
            return option.instrument()
                    .terms()
                    .holderSide()
                    .signed(option.instrument().deliverable())
                    .multiply(BigDecimal.valueOf(contracts.signum()));
        }
    }

    private final Market market;
    private final ModelCatalog catalog;
    private final Statement statement;
    private final boolean expired;
    private final Map<String, List<Delivering>> byUnderlying = new TreeMap<>();
    private Outlook outlook;

    private Affordability(Market market, ModelCatalog catalog, Statement statement, LocalDate day, boolean expired) {
        this.market = market;
        this.catalog = catalog;
        this.statement = statement;
        this.expired = expired;
        List<String> worthless = new ArrayList<>();
        for (Position position : statement.positions()) {
            Instrument instrument = market.instrument(position.symbol());
            if (instrument.option() != null && instrument.lastTradesOn(day) && deliversStock(instrument)) {
                SymbolView option = market.view(position.symbol());
                BigDecimal waived =
                        statement.notToBeExercised(position.symbol()).min(Decimals.atLeastZero(position.quantity()));
                (expired ? option.settlementPrice() : option.underlyingPrice())
                        .filter(instrument.terms()::isWorthExercising)
                        .ifPresentOrElse(
                                price -> byUnderlying
                                        .computeIfAbsent(instrument.underlying(), first -> new ArrayList<>())
                                        .add(new Delivering(
                                                option,
                                                position.quantity().subtract(waived),
                                                instrument.terms().moneyness(price))),
                                () -> worthless.add(position.symbol()));
            }
        }
        outlook = Outlook.of(statement)
                .exchanging(
                        expired ? worthless : List.of(),
                        Deliverable.ofCash(ZERO),
                        statement.account().name());
    }

    /** The contracts to close on their last day, at last prices: signed as they are held, by symbol. */
    public static Map<String, BigDecimal> beforeExpiry(
            Market market, ModelCatalog catalog, Statement statement, LocalDate day) {
        var test = new Affordability(market, catalog, statement, day, false);
        Map<String, BigDecimal> chosen = new LinkedHashMap<>();
        test.byUnderlying.forEach((stock, options) -> chosen.putAll(test.choose(stock, options)));
        chosen.values().removeIf(contracts -> contracts.signum() == 0);
        return chosen;
    }

    /** How many long contracts must lapse, of each position in the money that expired with {@code option} on its stock. */
    public static Map<String, BigDecimal> atExpiry(
            Market market, ModelCatalog catalog, Statement statement, Instrument option) {
        var test = new Affordability(
                market, catalog, statement, option.lastTradingDay().orElseThrow(), true);
        return test.choose(option.underlying(), test.byUnderlying.getOrDefault(option.underlying(), List.of()));
    }

    private boolean deliversStock(Instrument option) {
        return option.terms().settlement() == OptionTerms.Settlement.PHYSICAL
                && market.instrument(option.underlying()).isEquity();
    }

    private Map<String, BigDecimal> choose(String stock, List<Delivering> options) {
        BigDecimal net = Decimals.sum(
                options, each -> each.sharesEach().multiply(each.contracts().abs()));
        List<Delivering> candidates = options.stream()
                .filter(each -> net.signum() != 0
                        && each.sharesEach().signum() == net.signum()
                        && (!expired || each.contracts().signum() > 0))
                .sorted(Comparator.comparing(Delivering::inTheMoney))
                .toList();
        BigDecimal failing = ONE.negate();
        BigDecimal enough = toOffset(net.abs(), candidates);
        // Most accounts pass as they are, so none is tried first.
        for (BigDecimal count = ZERO;
                Decimals.less(failing.add(ONE), enough);
                count = Decimals.truncate(Decimals.midpoint(failing, enough))) {
            boolean passes = passes(stock, after(options, firstOf(candidates, count)));
            enough = passes ? count : enough;
            failing = passes ? failing : count;
        }
        Map<String, BigDecimal> chosen = firstOf(candidates, enough);
        outlook = after(options, chosen);
        options.forEach(each -> chosen.putIfAbsent(each.option().symbol(), ZERO));
        return chosen;
    }

    /** The number of candidates without which nothing is delivered on balance, which always passes; or all of them. */
    private static BigDecimal toOffset(BigDecimal shares, List<Delivering> candidates) {
        BigDecimal count = ZERO;
        BigDecimal left = shares;
        for (Delivering each : candidates) {
            BigDecimal contracts = Decimals.atLeastZero(left)
                    .divide(each.sharesEach().abs(), 0, RoundingMode.UP)
                    .min(each.contracts().abs());
            count = count.add(contracts);
            left = left.subtract(contracts.multiply(each.sharesEach().abs()));
        }
        return count;
    }

    private static Map<String, BigDecimal> firstOf(List<Delivering> candidates, BigDecimal count) {
        Map<String, BigDecimal> chosen = new LinkedHashMap<>();
        BigDecimal left = count;
        for (Delivering each : candidates) {
            BigDecimal contracts = left.min(each.contracts().abs());
            chosen.put(each.option().symbol(), Side.of(each.contracts()).signed(contracts));
            left = left.subtract(contracts);
        }
        return chosen;
    }

    /** The chosen contracts are closed at their last price, or worthless once expired. The others deliver. */
    private Outlook after(List<Delivering> options, Map<String, BigDecimal> chosen) {
        Deliverable received = Deliverable.ofCash(ZERO);
        for (Delivering each : options) {
            Instrument option = each.option().instrument();
            BigDecimal closed = chosen.getOrDefault(option.symbol(), ZERO);
            received = received.plus(option.exchangeFor(each.contracts().subtract(closed)))
                    .plus(Deliverable.ofCash(
                            expired
                                    ? ZERO
                                    : option.value(
                                            closed, each.option().lastPrice().orElse(each.inTheMoney()))));
        }
        return outlook.exchanging(
                options.stream().map(each -> each.option().symbol()).toList(),
                received,
                statement.account().name());
    }

    private boolean passes(String stock, Outlook after) {
        BigDecimal before = outlook.held(stock);
        BigDecimal shares = after.held(stock);
        boolean grows = Decimals.less(before.abs(), shares.abs()) || Decimals.opposed(before, shares);
        Appraisal appraisal = expired
                ? Appraisal.reviewOf(market, catalog, after.as(statement))
                : Appraisal.of(market, catalog, after.as(statement));
        Instrument instrument = market.instrument(stock);
        if (appraisal.rules(instrument).isEmpty()) {
            return true;
        }
        // A cash account is also short of shares if it gives up those behind a later call.
        boolean shortOfShares = statement.account().type() == AccountType.CASH
                && Decimals.less(shares, before)
                && ShareCover.leftBy(appraisal.backing(instrument).held(), List.of())
                                .spare()
                                .signum()
                        < 0;
        return !shortOfShares && (!grows || appraisal.freeMargin().signum() >= 0);
    }
}
