package io.fillmore.engine.fill.liquidity;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.fill.Attempt;
import io.fillmore.engine.fill.FillContext;
import io.fillmore.engine.fill.QueuePlace;
import io.fillmore.engine.market.Level;
import io.fillmore.engine.market.PriceBar;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.util.Optional;

/** A market or limit order, or a stop that has become one: at which price it works, given the band and the short-sale restriction. */
final class OrderRules {
    private final FillContext context;
    private final LegLiquidity liquidity;
    private final PriceLimits limits;
    private final Side side;

    OrderRules(FillContext context, LegLiquidity liquidity) {
        this.context = context;
        this.liquidity = liquidity;
        limits = liquidity.limits();
        side = context.side();
    }

    Attempt attempt() {
        QueuePlace place = context.standing().place();
        BigDecimal peg = place != null && place.isWith(liquidity.queue(place.imposed(), true)) ? place.imposed() : null;
        if (peg != null) {
            BigDecimal followed = liquidity
                    .forTaker()
                    .map(bid -> limits.above(bid.price()).min(peg))
                    .orElse(peg);
            return new LimitRules(context, liquidity, followed.max(requireNonNullElse(limits.limit(), followed)), true)
                    .workResting();
        }
        Optional<Offer> auction = liquidity.auctions().withinLimit();
        return work(auction, context.cause() != FillContext.Cause.MARKET && auction.isEmpty());
    }

    /** For an order that has just been triggered, and so waited for no auction. */
    Attempt arrive() {
        return work(Optional.empty(), true);
    }

    private Attempt work(Optional<Offer> auction, boolean arriving) {
        BigDecimal limit = limits.limit();
        LimitRules atLimit = limit == null ? null : new LimitRules(context, liquidity, limit, false);
        if (atLimit != null && atLimit.isResting() && !arriving && auction.isEmpty()) {
            return atLimit.workResting();
        }
        Optional<Offer> offer = auction.or(liquidity::forTaker);
        Optional<Offer> takable =
                offer.filter(best -> limit == null || best.print() || side.accepts(best.price(), limit));
        if (takable.isPresent() && Decimals.less(limits.mayTake(takable.get()), context.available())) {
            return restricted(takable.get());
        }
        // A market order rests at the band only once the band is in its way.
        if (limit == null
                || atLimit == null
                || (context.prices().limitPrice() == null
                        && (takable.isPresent() || (offer.isEmpty() && !atLimit.isKnownNotMarketable())))) {
            return takable.map(liquidity::take).orElseGet(liquidity::nothingToTake);
        }
        if (auction.isPresent()) {
            return atLimit.restAfter(liquidity.take(auction.get()));
        }
        return arriving || offer.filter(best -> best.isWithin(limit, side)).isPresent()
                ? atLimit.arrive()
                : atLimit.workResting();
    }

    /** Sells the shares that are held, and then rests above the bid. */
    private Attempt restricted(Offer offer) {
        BigDecimal owned = limits.mayTake(offer);
        Attempt taken = liquidity.take(offer);
        Optional<BigDecimal> bid = offer.print() ? liquidity.level(side).map(Level::price) : Optional.of(offer.price());
        if (bid.isEmpty()
                || Decimals.less(
                        taken.execution() == null ? ZERO : taken.execution().units(), owned)) {
            return taken;
        }
        var pegged = new LimitRules(context, liquidity, limits.above(bid.get()), true);
        return owned.signum() == 0 && offer.data().source() == PriceBar.Source.TRADE_BAR
                ? pegged.workResting()
                : pegged.restAfter(taken);
    }
}
