package io.fillmore.engine.fill.liquidity;

import io.fillmore.engine.calendar.Session;
import io.fillmore.engine.fill.FillContext;
import io.fillmore.engine.market.MarketEvent.Auction;
import io.fillmore.engine.market.PriceBar;
import io.fillmore.engine.market.QuoteSide;
import io.fillmore.engine.market.Tape;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** What an order that has been waiting gets when its market opens, or reopens after a halt. */
record AuctionOffers(FillContext context, LegLiquidity liquidity, Tape tape, Session session) {
    /** Either price, if the order's limit allows it. */
    Optional<Offer> withinLimit() {
        BigDecimal limit = context.prices().limitPrice();
        Side side = liquidity.leg().side();
        return reopening()
                .filter(offer -> limit == null || side.accepts(offer.price(), limit))
                .or(() -> opening().filter(offer -> limit == null || offer.isWithin(limit, side)));
    }

    /** The print that ends a halt, unless a quote came first. */
    Optional<Offer> reopening() {
        return liquidity
                .reopenedAt()
                .filter(resumed -> hasWaitedSince(resumed) && !wasQuotedSince(resumed))
                .flatMap(resumed ->
                        print(Auction.REOPEN, "waited through the halt: the reopening print, up to its size"));
    }

    private Optional<Offer> opening() {
        if (!hasWaitedSince(session.open())) {
            return Optional.empty();
        }
        return print(Auction.OPEN, "waited for the open: the opening print, up to its size")
                .or(() -> liquidity
                        .freshBar()
                        .filter(bar -> session.overlaps(bar.start(), bar.end(), false)
                                && !bar.start().isAfter(session.open()))
                        .map(bar -> liquidity.shareOf(
                                bar,
                                bar.open(),
                                "waited for the open: the first bar's open, up to a share of its volume")));
    }

    private Optional<Offer> print(Auction auction, String rule) {
        return liquidity.freshTrades().stream()
                .filter(trade -> trade.auction() == auction)
                .findFirst()
                .map(print ->
                        liquidity.traded(PriceBar.of(print), print.size(), rule).asPrint());
    }

    private boolean hasWaitedSince(Instant time) {
        return !context.standing().changedAt().isAfter(time);
    }

    /** A quote of this very instant does not count. */
    private boolean wasQuotedSince(Instant time) {
        return Stream.of(tape.bid(), tape.ask())
                .map(QuoteSide::level)
                .anyMatch(level -> level != null
                        && !level.quote().end().isBefore(time)
                        && level.quote().end().isBefore(context.time()));
    }
}
