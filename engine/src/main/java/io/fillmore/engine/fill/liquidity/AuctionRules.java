package io.fillmore.engine.fill.liquidity;

import io.fillmore.engine.calendar.Session;
import io.fillmore.engine.event.RejectionCode;
import io.fillmore.engine.fill.Attempt;
import io.fillmore.engine.fill.FillContext;
import io.fillmore.engine.fill.FillModel;
import io.fillmore.engine.fill.Pool;
import io.fillmore.engine.fill.Reasons;
import io.fillmore.engine.fill.lean.StockFillModel;
import io.fillmore.engine.market.PriceBar;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.market.Tape;
import io.fillmore.engine.marketrules.FillRules;
import io.fillmore.engine.order.OrderType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Orders on open and on close. LEAN's rules say when they act; an official print fills them up to its size. */
final class AuctionRules {
    private static final FillModel LEAN = new StockFillModel();

    private final FillContext context;
    private final LiquidityFillModel model;
    private final SymbolView market;
    private final boolean opening;
    private final boolean missable;
    private final Session session;

    AuctionRules(FillContext context, LiquidityFillModel model) {
        this.context = context;
        this.model = model;
        market = context.market();
        opening = context.terms().type() == OrderType.MARKET_ON_OPEN;
        missable = context.rules().has(FillRules.Practice.AUCTIONS_CAN_BE_MISSED);
        session = opening
                ? market.hours()
                        .onOrAfter(market.calendar()
                                .openingAfter(context.since().minusNanos(1))
                                .date())
                : market.hours().closingAfter(context.since());
    }

    /** NYSE Rule 7.35B: an auction that a halt lasts through is not held. */
    Attempt whileHalted() {
        Attempt waiting = Attempt.waiting(Reasons.RESUMPTION);
        return missable
                ? untilTheClose(waiting, "its symbol was halted at the close, so there was no auction")
                : waiting;
    }

    Attempt attempt() {
        Attempt lean = LEAN.attempt(context);
        Tape tape = market.tape().orElse(null);
        if (tape == null) {
            return lean;
        }
        PriceBar print = opening ? tape.today().openPrint() : tape.today().closePrint();
        if (!missable) {
            return lean.execution() == null || print == null || print.size() == null
                    ? lean
                    : upToSize(lean.execution(), tape, print.size());
        }
        // A close is waited for into the extended hours, whose quotes then count.
        var liquidity = new LegLiquidity(context, context.leg(), tape, session, !opening, model);
        Optional<Offer> official = Optional.ofNullable(print)
                .filter(found ->
                        lean.execution() != null && tape.today().day().date().equals(session.date()))
                .map(found -> liquidity
                        .traded(
                                found,
                                found.size(),
                                opening
                                        ? "on open: the official opening print"
                                        : "on close: the official closing print")
                        .asPrint())
                .or(() -> opening ? liquidity.auctions().reopening() : Optional.empty());
        if (official.isPresent()) {
            return take(liquidity, official.get(), null, "the auction traded no more");
        }
        boolean acts = lean.execution() != null || (!opening && lean.retryAt() == null);
        Optional<Offer> offer = acts ? withoutPrint(liquidity, tape) : Optional.empty();
        if (offer.isPresent()) {
            return take(
                    liquidity,
                    offer.get(),
                    RejectionCode.NO_AUCTION,
                    "there was no official print, and the market showed no more");
        }
        String none = "there was no official print, and no usable price";
        if (acts && !(opening && market.predatesResumption(session.open()) && !hasDataSinceResumption(tape))) {
            return Attempt.waiting(Reasons.USABLE_QUOTE).cancelingRest(RejectionCode.NO_AUCTION, none);
        }
        return opening ? untilTheClose(Attempt.untried(Reasons.OPEN_MARKET), none) : lean;
    }

    private boolean hasDataSinceResumption(Tape tape) {
        return market.resumedAt().filter(tape.updatedAt()::isAfter).isPresent();
    }

    private Attempt untilTheClose(Attempt waiting, String why) {
        return context.time().isBefore(session.close())
                ? waiting.retryingAt(session.close())
                : waiting.cancelingRest(RejectionCode.NO_AUCTION, why);
    }

    private Attempt take(LegLiquidity liquidity, Offer offer, @Nullable RejectionCode code, String whyNoMore) {
        BigDecimal limit = context.prices().limitPrice();
        if (limit != null && !context.side().accepts(offer.price(), limit)) {
            return Attempt.waiting(Reasons.LIMIT).cancelingRest(Reasons.BEYOND_THE_AUCTION);
        }
        Attempt taken = liquidity.take(offer);
        String why = taken.execution() == null && !taken.reason().equals(Reasons.LIQUIDITY)
                ? "it would have had to wait for " + taken.reason()
                : whyNoMore;
        return code == null ? taken.cancelingRest(why) : taken.cancelingRest(code, why);
    }

    private Optional<Offer> withoutPrint(LegLiquidity liquidity, Tape tape) {
        String rule = (opening ? "on open" : "on close") + ", without an official print: ";
        Optional<Offer> ofBar = Optional.ofNullable(tape.tradeBar())
                .filter(bar -> liquidity.isCurrent(bar) && session.overlaps(bar.start(), bar.end(), false))
                .map(bar ->
                        liquidity.shareOf(bar, priceOf(bar), rule + "the bar's price, up to a share of its volume"));
        return liquidity
                .farSide()
                .map(quote -> ofBar.map(bar -> new Offer(
                                priceOf(quote.data()),
                                bar.size(),
                                bar.pool(),
                                quote.data(),
                                rule + "the far side, up to a share of the bar's volume",
                                false))
                        .orElse(quote.at(priceOf(quote.data()), rule + "the far side, up to its size")))
                .or(() -> ofBar)
                .or(() -> Optional.ofNullable(tape.today().regularTrade())
                        .filter(trade -> !tape.quoted() && liquidity.isCurrent(trade))
                        .map(trade -> liquidity.traded(trade, trade.size(), rule + "the last trade, up to its size")));
    }

    private BigDecimal priceOf(PriceBar data) {
        return opening ? data.open() : data.close();
    }

    private Attempt upToSize(Attempt.Execution priced, Tape tape, BigDecimal size) {
        var pool = new Pool(tape.symbol(), Pool.Kind.TRADES, tape.revision());
        BigDecimal units = size.subtract(context.usage().taken(pool)).min(context.available());
        Attempt capped = units.signum() > 0
                ? Attempt.fill(new Attempt.Execution(units, priced.prices(), List.of(new Pool.Take(pool, units))))
                : Attempt.waiting(Reasons.LIQUIDITY);
        return capped.cancelingRest("the auction traded no more");
    }
}
