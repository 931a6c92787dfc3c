package io.fillmore.engine.account.lifecycle;

import static java.math.BigDecimal.ZERO;

import io.fillmore.engine.account.books.Books;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.event.CashKind;
import io.fillmore.engine.ledger.Account;
import io.fillmore.engine.ledger.Position;
import io.fillmore.engine.market.MarketEvent.Dividend;
import io.fillmore.engine.state.Storage;
import io.fillmore.engine.state.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** Pays dividends to whoever holds the shares going into the ex-date, and charges them to whoever is short. */
public final class Dividends {
    /** How much of a symbol an account has bought or sold since midnight. */
    public record TradedToday(String account, String symbol, BigDecimal quantity) {}

    /** The latest ex-date whose dividends have been paid. */
    public record PaidThrough(LocalDate date) {}

    private static final String PAID = "paid";

    private final Books books;
    private final Table<TradedToday> tradedToday;
    private final Table<PaidThrough> paid;

    public Dividends(Storage storage, Books books) {
        this.books = books;
        tradedToday = storage.table("traded-today", TradedToday.class);
        paid = storage.table("dividends-paid", PaidThrough.class);
    }

    /** Pays the dividends that go ex on the days up to {@code today}. */
    public void openDay(LocalDate today) {
        PaidThrough before = paid.get(PAID);
        LocalDate after = before == null ? today.minusDays(1) : before.date();
        for (Position position : books.ledger.allPositions()) {
            announced(position.symbol()).stream()
                    .filter(dividend -> dividend.exDate().isAfter(after)
                            && !dividend.exDate().isAfter(today))
                    .forEach(dividend -> pay(position.account(), dividend, position.quantity()));
        }
        paid.put(PAID, new PaidThrough(today));
        tradedToday.under().forEach(old -> tradedToday.remove(Table.key(old.account(), old.symbol())));
    }

    /** Pays a dividend first heard of on its ex-date. Call it before the market applies the event. */
    public void onAnnouncement(Dividend dividend) {
        PaidThrough through = paid.get(PAID);
        boolean known = announced(dividend.symbol()).stream().anyMatch(dividend::isSamePayment);
        if (known || through == null || !through.date().equals(dividend.exDate())) {
            return;
        }
        for (Account account : books.ledger.accounts()) {
            BigDecimal held = books.held(account.name(), dividend.symbol());
            pay(account.name(), dividend, held.subtract(traded(account.name(), dividend.symbol())));
        }
    }

    /** Live, a trade or a delivery from before midnight may be reported after that midnight's dividends were paid. */
    void onPositionChange(String account, String symbol, BigDecimal quantity, Instant time) {
        PaidThrough through = paid.get(PAID);
        if (through == null || !books.market.instrument(symbol).isEquity()) {
            return;
        }
        if (time.isAfter(Zones.startOf(through.date()))) {
            tradedToday.put(
                    Table.key(account, symbol),
                    new TradedToday(account, symbol, traded(account, symbol).add(quantity)));
            return;
        }
        announced(symbol).stream()
                .filter(dividend ->
                        !dividend.exDate().isAfter(through.date()) && !time.isAfter(Zones.startOf(dividend.exDate())))
                .forEach(dividend -> pay(account, dividend, quantity));
    }

    private BigDecimal traded(String account, String symbol) {
        TradedToday known = tradedToday.get(Table.key(account, symbol));
        return known == null ? ZERO : known.quantity();
    }

    private List<Dividend> announced(String symbol) {
        return books.market.view(symbol).listing().dividends();
    }

    private void pay(String account, Dividend dividend, BigDecimal shares) {
        BigDecimal amount = shares.multiply(dividend.amount());
        if (amount.signum() != 0) {
            books.tell(account, new Activity.Cash(CashKind.DIVIDEND, dividend.symbol(), amount, null));
        }
    }
}
