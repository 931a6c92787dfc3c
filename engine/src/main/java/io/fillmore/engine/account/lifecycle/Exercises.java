package io.fillmore.engine.account.lifecycle;

import io.fillmore.engine.account.books.Books;
import io.fillmore.engine.account.orders.Admission;
import io.fillmore.engine.account.orders.PreTradeChecks;
import io.fillmore.engine.calendar.ExchangeCalendar;
import io.fillmore.engine.calendar.Session;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.command.Command;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.event.Refusal;
import io.fillmore.engine.event.RejectionCode;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.OptionTerms;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.ledger.Account;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Require;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;

/** A holder's requests to exercise, and not to. */
public final class Exercises {
    /** How long after the close a holder may still decide (FINRA 2360(b)(23)). */
    private static final Duration TIME_TO_DECIDE = Duration.ofMinutes(90);

    private final Books books;
    private final Admission admission;
    private final PreTradeChecks checks;
    private final Deliveries deliveries;

    public Exercises(Books books, Admission admission, PreTradeChecks checks, Deliveries deliveries) {
        this.books = books;
        this.admission = admission;
        this.checks = checks;
        this.deliveries = deliveries;
    }

    public void exercise(Account account, String id, Command.Exercise command) {
        BigDecimal contracts = command.quantity();
        Require.that(
                contracts.signum() > 0 && Decimals.isWhole(contracts), "quantity", "must be a whole number above zero");
        SymbolView option = optionNamed(account, command.symbol());
        Instrument instrument = option.instrument();
        books.rules(account, instrument).checkExercise(instrument);
        admission.checkNotExpired(account, option);
        BigDecimal free = books.orders
                .exposure(account.name())
                .available(option.symbol(), books.held(account.name(), option.symbol()));
        refuseUnless(
                !Decimals.less(free, contracts),
                "The account holds " + Decimals.text(Decimals.atLeastZero(free))
                        + " such contracts that no order is selling");
        refuseUnless(
                instrument.terms().style() == OptionTerms.Style.AMERICAN || instrument.lastTradesOn(books.today()),
                "A European option can be exercised only on its expiry date");
        if (!option.isOpen(books.now(), false)) {
            throw new Refusal(RejectionCode.MARKET_CLOSED, "Options can be exercised only while their market is open");
        }
        books.catalog.broker(account.models(), instrument).checkExercise(instrument);
        BigDecimal price = option.underlyingPrice()
                .orElseThrow(() ->
                        new Refusal(RejectionCode.NO_MARKET_DATA, instrument.underlying() + " has had no price yet"));
        if (instrument.terms().settlement() == OptionTerms.Settlement.PHYSICAL) {
            checks.checkDelivery(account, option, contracts);
        }
        books.ledger.nextOrderNumber(account.name());
        deliveries.deliver(
                new Deliveries.Due(account.name(), id, instrument, contracts, price, "on request", books.now()));
    }

    /** OCC Rule 805. */
    public void waive(Account account, String id, Command.DoNotExercise command) {
        BigDecimal contracts = command.quantity();
        Require.that(
                contracts.signum() >= 0 && Decimals.isWhole(contracts),
                "quantity",
                "must be a whole number, or 0 to withdraw the instruction");
        Instrument option = optionNamed(account, command.symbol()).instrument();
        LocalDate lastDay = option.lastTradingDay().orElseThrow();
        Instant cutoff = ExchangeCalendar.NYSE
                .session(lastDay)
                .map(Session::close)
                .orElse(Zones.at(lastDay, 16, 0))
                .plus(TIME_TO_DECIDE);
        if (books.now().isAfter(cutoff)) {
            throw new Refusal(
                    RejectionCode.PAST_CUTOFF,
                    "An instruction not to exercise is taken until %s on expiry day, %s"
                            .formatted(LocalTime.ofInstant(cutoff, Zones.NEW_YORK), lastDay));
        }
        refuseUnless(
                books.today().equals(lastDay),
                "An instruction not to exercise is taken only on expiry day, " + lastDay);
        BigDecimal held = Decimals.atLeastZero(books.held(account.name(), option.symbol()));
        refuseUnless(!Decimals.less(held, contracts), "The account is long " + Decimals.text(held) + " such contracts");
        books.waivers.set(account.name(), option.symbol(), contracts);
        books.tell(account.name(), new Activity.DoNotExercise(id, option.symbol(), contracts));
    }

    private SymbolView optionNamed(Account account, String symbol) {
        SymbolView option = books.view(account, Symbols.normalize(symbol));
        refuseUnless(option.instrument().option() != null, option.symbol() + " is not an option");
        return option;
    }

    private static void refuseUnless(boolean exercisable, String reason) {
        if (!exercisable) {
            throw new Refusal(RejectionCode.NOT_EXERCISABLE, reason);
        }
    }
}
