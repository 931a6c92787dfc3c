package io.fillmore.engine.account.targets;

import io.fillmore.engine.account.books.Books;
import io.fillmore.engine.execution.MinuteCloses;
import io.fillmore.engine.execution.Portfolio;
import io.fillmore.engine.ledger.Account;
import io.fillmore.engine.margin.Holding;
import io.fillmore.engine.margin.RegTRates;
import io.fillmore.engine.market.SymbolView;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** Shows one account to its execution models. */
final class AccountPortfolio implements Portfolio {
    private final Books books;
    private final MinuteCloses closes;
    private final Supplier<List<String>> universe;
    private final Account account;

    AccountPortfolio(Books books, MinuteCloses closes, Supplier<List<String>> universe, Account account) {
        this.books = books;
        this.closes = closes;
        this.universe = universe;
        this.account = account;
    }

    @Override
    public Instant time() {
        return books.now();
    }

    @Override
    public SymbolView market(String symbol) {
        return books.view(account, symbol);
    }

    @Override
    public BigDecimal position(String symbol) {
        return books.held(account.name(), symbol);
    }

    @Override
    public BigDecimal projected(String symbol) {
        return books.projected(account.name(), symbol);
    }

    @Override
    public BigDecimal equity() {
        return books.appraise(account).equity();
    }

    @Override
    public BigDecimal freeMargin() {
        return books.appraise(account).freeMargin();
    }

    @Override
    public BigDecimal orderMargin(String symbol, BigDecimal quantity) {
        return new RegTRates(account.leverage()).initialAlone(Holding.atLastPrice(market(symbol), quantity));
    }

    @Override
    public List<BigDecimal> minuteCloses(String symbol, int count) {
        return closes.latest(symbol, count, books.now());
    }

    @Override
    public List<String> universe() {
        return universe.get();
    }
}
