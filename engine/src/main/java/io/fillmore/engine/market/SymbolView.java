package io.fillmore.engine.market;

import io.fillmore.engine.calendar.ExchangeCalendar;
import io.fillmore.engine.calendar.Session;
import io.fillmore.engine.calendar.TradingHours;
import io.fillmore.engine.instrument.Deliverable;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What models may know about one symbol: nothing in it is later than the market clock. */
public final class SymbolView {
    private final Market market;
    private final Instrument instrument;
    private final @Nullable Tape tape;
    private final @Nullable TradingHours ownHours;

    SymbolView(Market market, Instrument instrument, @Nullable Tape tape, @Nullable TradingHours ownHours) {
        this.ownHours = ownHours;
        this.market = market;
        this.instrument = instrument;
        this.tape = tape;
    }

    public Instrument instrument() {
        return instrument;
    }

    public String symbol() {
        return instrument.symbol();
    }

    public ExchangeCalendar calendar() {
        return instrument.calendar();
    }

    /** When it trades for the account: by its calendar, unless the account's market rules say otherwise. */
    public TradingHours hours() {
        return ownHours != null ? ownHours : calendar();
    }

    public SymbolView withHours(TradingHours next) {
        return new SymbolView(market, instrument, tape, next);
    }

    public SymbolView underlying() {
        return market.view(instrument.underlying());
    }

    public Optional<Tape> tape() {
        return Optional.ofNullable(tape);
    }

    public Listing listing() {
        return market.rows.listing(symbol());
    }

    public Status status() {
        return market.rows.status(symbol());
    }

    /** Whether a corporate action has ended it, or what it is an option on. */
    public boolean isRetired() {
        Deliverable adjusted = instrument.adjustedDeliverable();
        return market.rows.status(instrument.underlying()).retired() || (adjusted != null && adjusted.isCashOnly());
    }

    /** The price that an option's strike is compared with. For an adjusted one, its deliverable's value over its multiplier. */
    public Optional<BigDecimal> underlyingPrice() {
        return underlyingPrice(SymbolView::lastPrice);
    }

    /** The same, at these prices of each stock. */
    public Optional<BigDecimal> underlyingPrice(Function<SymbolView, Optional<BigDecimal>> prices) {
        Deliverable adjusted = instrument.adjustedDeliverable();
        if (adjusted == null) {
            return prices.apply(underlying());
        }
        Optional<BigDecimal> value = Optional.of(adjusted.cash());
        for (Deliverable.Shares part : adjusted.shares()) {
            value = value.flatMap(sum ->
                    prices.apply(market.view(part.symbol())).map(price -> sum.add(price.multiply(part.quantity()))));
        }
        return value.map(total -> Decimals.divide(total, instrument.multiplier()));
    }

    /** What a contract is settled on: the close of its last day, or the latest before; if morning-settled, that day's open. */
    public Optional<BigDecimal> settlementPrice() {
        LocalDate lastDay = instrument.lastTradingDay().orElseThrow();
        if (instrument.option() == null) {
            return closeBy(lastDay);
        }
        return underlying()
                .dayEndingBy(lastDay)
                .filter(totals -> instrument.terms().morningSettled()
                        && totals.day().date().equals(lastDay))
                .map(DayTotals::openPrint)
                .map(PriceBar::close)
                // Of other stocks in a deliverable, the clearing house has only the latest day.
                .or(() -> underlyingPrice(stock -> stock.symbol().equals(instrument.underlying())
                        ? stock.closeBy(lastDay)
                        : stock.regularPrice().or(stock::lastPrice)));
    }

    /** Whether an option's settlement price is from before its last trading day. */
    public boolean settlesOnAnOldPrice() {
        LocalDate lastDay = instrument.lastTradingDay().orElseThrow();
        SymbolView stock = underlying();
        return instrument.option() != null
                && stock.dayEndingBy(lastDay)
                        .map(totals -> totals.day().date())
                        .or(() -> stock.mark().map(mark -> stock.calendar().dateOf(mark.time())))
                        .filter(lastDay::isAfter)
                        .isPresent();
    }

    private Optional<BigDecimal> closeBy(LocalDate date) {
        return dayEndingBy(date).flatMap(DayTotals::close).or(this::lastPrice);
    }

    /** The price at which positions are valued, with its time. */
    public Optional<Mark> mark() {
        return tape().map(Tape::last);
    }

    public Optional<BigDecimal> lastPrice() {
        return mark().map(Mark::price);
    }

    /** The last price in regular hours, of today or an earlier day. */
    public Optional<BigDecimal> regularPrice() {
        return tape().flatMap(known -> known.today().latestClose());
    }

    /** Whether the last price comes from a quote that had no bid. */
    public boolean isPricedByAskAlone() {
        Level ask =
                tape == null || tape.bid().level() != null ? null : tape.ask().level();
        return ask != null
                && mark().filter(last ->
                                last.time().equals(ask.quote().end()) && Decimals.same(last.price(), ask.price()))
                        .isPresent();
    }

    /** The latest trade bar, or the latest instant's trade ticks as a bar if those are no older. */
    public Optional<PriceBar> tradeRange() {
        return tape().map(known -> PriceBar.newer(known.trades(), known.tradeBar()));
    }

    /** What is shown to an order of this side: the ask for a buyer. */
    public Optional<Level> farLevel(Side side) {
        return tape().map(known -> known.farSide(side).level());
    }

    /** The ask for a buyer or the bid for a seller; the last price where that side is not quoted. */
    public Optional<BigDecimal> farPrice(Side side) {
        return farLevel(side).map(Level::price).or(this::lastPrice);
    }

    /** Halfway between the bid and the ask; the last price unless both are quoted. */
    public Optional<BigDecimal> midpoint() {
        return farLevel(Side.SELL)
                .flatMap(bid -> farLevel(Side.BUY).map(ask -> Decimals.midpoint(bid.price(), ask.price())))
                .or(this::lastPrice);
    }

    /** The bar or tick that last set the price, for an order of this side. */
    public Optional<PriceBar> latestData(Side side) {
        PriceBar trades = tradeRange().orElse(null);
        PriceBar quote = farLevel(side).map(Level::quote).orElse(null);
        boolean tradesLead = trades != null && quote != null && instrument.isEquity() && !quote.isTick();
        return Optional.ofNullable(tradesLead ? trades : PriceBar.newer(quote, trades));
    }

    public boolean hasQuotes() {
        return tape != null && tape.quoted();
    }

    public boolean hasOnlyDailyData() {
        return tape != null
                && tape.trades() == null
                && latestData(Side.BUY).filter(PriceBar::daily).isPresent();
    }

    /** Whether the symbol, or what it is an option on, is halted. */
    public boolean isHalted() {
        return listing().halted()
                || market.rows.listing(instrument.underlying()).halted();
    }

    /** Whether data of this time is from before the end of the latest halt. */
    public boolean predatesResumption(Instant time) {
        return resumedAt().filter(time::isBefore).isPresent();
    }

    /** When the latest halt ended, of the symbol or of what it is an option on. */
    public Optional<Instant> resumedAt() {
        Instant own = listing().resumedAt();
        Instant underlying = market.rows.listing(instrument.underlying()).resumedAt();
        return Optional.ofNullable(own == null || (underlying != null && underlying.isAfter(own)) ? underlying : own);
    }

    public boolean isOpen(Instant time, boolean extended) {
        return covering(time, extended)
                .filter(session -> session.isOpen(time, extended))
                .isPresent();
    }

    /** The session that is open at {@code time}, or that closes at that very instant. */
    public Optional<Session> covering(Instant time, boolean extended) {
        Session today =
                tape == null || ownHours != null ? null : tape.today().day().session();
        return today != null && today.isOpen(time, extended) ? Optional.of(today) : hours().covering(time, extended);
    }

    /** The latest finished trading days, up to 21, oldest first. Options have none. */
    public List<DayTotals> pastDays() {
        return market.rows.daysOf(symbol()).days();
    }

    /** The totals of the latest trading day with a close on or before {@code date}. */
    public Optional<DayTotals> dayEndingBy(LocalDate date) {
        return Stream.concat(pastDays().stream(), tape().map(Tape::today).stream())
                .filter(totals ->
                        !totals.day().date().isAfter(date) && totals.close().isPresent())
                .reduce((earlier, later) -> later);
    }
}
