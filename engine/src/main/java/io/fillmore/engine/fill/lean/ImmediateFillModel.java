package io.fillmore.engine.fill.lean;

import static java.util.Objects.requireNonNull;

import io.fillmore.engine.calendar.Session;
import io.fillmore.engine.fill.Attempt;
import io.fillmore.engine.fill.FillContext;
import io.fillmore.engine.fill.FillModel;
import io.fillmore.engine.fill.FillPrice;
import io.fillmore.engine.fill.LegMarket;
import io.fillmore.engine.fill.Reasons;
import io.fillmore.engine.fill.Sleep;
import io.fillmore.engine.market.DayTotals;
import io.fillmore.engine.market.PriceBar;
import io.fillmore.engine.market.Tape;
import io.fillmore.engine.order.Prices;
import io.fillmore.engine.order.Terms;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * LEAN's general model: complete fills from the bar on the order's side. To change one order type, extend this class
 * or {@link EquityFillModel} and override its method.
 */
public class ImmediateFillModel implements FillModel {
    @Override
    public Attempt attempt(FillContext context) {
        return switch (context.terms().type()) {
            case MARKET -> market(context);
            case MARKET_ON_OPEN -> marketOnOpen(context);
            case MARKET_ON_CLOSE -> marketOnClose(context);
            case LIMIT -> limit(context);
            case STOP_MARKET -> stopMarket(context);
            case STOP_LIMIT -> stopLimit(context);
            case LIMIT_IF_TOUCHED -> limitIfTouched(context);
            case TRAILING_STOP -> trailingStop(context);
            // The venue holds a combo's stop back until it is triggered.
            case COMBO_MARKET, COMBO_STOP_MARKET -> comboMarket(context);
            case COMBO_LIMIT, COMBO_STOP_LIMIT -> comboLimit(context);
            case COMBO_LEG_LIMIT -> comboLegLimit(context);
        };
    }

    protected Optional<PriceBar> sideBar(LegMarket leg) {
        return SideBars.sideBar(leg.market(), leg.side());
    }

    protected boolean worksInExtendedHours(Terms terms) {
        return terms.worksInExtendedHours();
    }

    protected Attempt market(FillContext context) {
        return legAtMarket(context, context.leg());
    }

    protected Attempt limit(FillContext context) {
        return legAtLimit(context, context.leg(), context.prices().limit());
    }

    protected Attempt stopMarket(FillContext context) {
        BigDecimal stop = context.prices().stop();
        return onNewData(
                context,
                context.leg(),
                sideBar(context.leg()),
                bar -> passesStop(context, bar)
                        ? stopped(context, bar)
                        : waitFor(context, Reasons.STOP, context.side().opposite(), stop));
    }

    protected Attempt stopLimit(FillContext context) {
        Side side = context.side();
        BigDecimal limit = context.prices().limit();
        return onNewData(context, context.leg(), sideBar(context.leg()), bar -> {
            if (!context.order().progress().triggered() && !passesStop(context, bar)) {
                return waitFor(
                        context, Reasons.STOP, side.opposite(), context.prices().stop());
            }
            Attempt asLimit = side.prefers(bar.close(), limit)
                    ? context.fillAt(
                            side.better(bar.prices().worstFor(side), limit),
                            "stop-limit: the close is inside the limit; the bar's worst price, capped at the limit",
                            bar)
                    : waitFor(context, Reasons.LIMIT, side, limit);
            return asLimit.withTrigger();
        });
    }

    protected Attempt limitIfTouched(FillContext context) {
        Optional<PriceBar> touching = context.market().tradeRange().or(() -> sideBar(context.leg()));
        return onceTouched(
                context,
                touching,
                quote -> context.fillAt(
                        context.prices().limit(),
                        "limit-if-touched: the far side is at the limit or better; the limit",
                        quote));
    }

    protected Attempt trailingStop(FillContext context) {
        Side side = context.side();
        BigDecimal stop = context.prices().stop();
        Instant trailedOn = context.standing().trailedOn();
        return onNewData(context, context.leg(), sideBar(context.leg()), bar -> {
            // The bar that moved the stop must not also fill it.
            if (trailedOn != null && !bar.isTick() && !bar.end().isAfter(trailedOn)) {
                return Attempt.waiting(Reasons.STOP);
            }
            if (side.accepts(stop, bar.prices().worstFor(side))) {
                return stopped(context, bar);
            }
            BigDecimal trailed = context.prices().trailFrom(bar.prices().bestFor(side), side);
            return Attempt.waiting(Reasons.STOP)
                    .trailing(side.prefers(trailed, stop) ? new Attempt.Trail(trailed, bar.end()) : null);
        });
    }

    protected Attempt marketOnOpen(FillContext context) {
        return openedDay(context)
                .flatMap(today -> sideBar(context.leg()).filter(today.day()::isRegular))
                .map(bar -> context.fillWithSlippage(bar.open(), "on open: the open of the session's first data", bar))
                .orElse(Attempt.untried(Reasons.OPEN_MARKET));
    }

    protected Attempt marketOnClose(FillContext context) {
        return fromTheClose(
                context,
                session -> sideBar(context.leg())
                        .map(bar -> context.fillWithSlippage(
                                bar.close(), "on close: the last price on the order's side", bar))
                        .orElse(Attempt.untried(Reasons.NEW_DATA)));
    }

    protected Attempt comboMarket(FillContext context) {
        return together(context, leg -> legAtMarket(context, leg));
    }

    protected Attempt comboLegLimit(FillContext context) {
        return together(
                context,
                leg -> legAtLimit(context, leg, requireNonNull(leg.leg().limitPrice())));
    }

    protected Attempt comboLimit(FillContext context) {
        if (context.cause() == FillContext.Cause.PLACED) {
            return Attempt.untried(Reasons.NEW_DATA).retryingAt(context.time().plusNanos(1));
        }

        List<FillPrice> prices = new ArrayList<>();
        for (LegMarket leg : context.legs()) {
            PriceBar bar = sideBar(leg).orElse(null);
            if (bar == null || bar.end().isBefore(context.since())) {
                return Attempt.untried(Reasons.NEW_DATA);
            }
            BigDecimal price = bar.prices().bestFor(context.side());

            prices.add(FillPrice.exact(
                    price, "combo limit: the legs' lows (highs for a sale) add up to better than the limit", bar));
        }
        return context.side().prefers(context.netPrice(prices), context.prices().limit())
                ? Attempt.fill(context.available(), prices)
                : Attempt.waiting(Reasons.LIMIT);
    }

    private Attempt legAtMarket(FillContext context, LegMarket leg) {
        return onUsableData(context, leg, sideBar(leg), bar -> {
            boolean atOpen = bar.isHourlyOrDaily() && !bar.start().isBefore(context.since());
            String rule = atOpen
                    ? "market: the open of the first bar after the order"
                    : "market: the latest price on the order's side";
            return Attempt.fill(
                    context.available(),
                    List.of(context.slipped(leg, context.available(), atOpen ? bar.open() : bar.close(), rule, bar)));
        });
    }

    private Attempt legAtLimit(FillContext context, LegMarket leg, BigDecimal limit) {
        Side side = leg.side();
        return onNewData(
                context,
                leg,
                sideBar(leg),
                bar -> side.prefers(bar.prices().bestFor(side), limit)
                        ? context.fillAt(
                                side.better(bar.prices().worstFor(side), limit),
                                "limit: the price went through the limit; the bar's worst price, capped at the limit",
                                bar)
                        : waitFor(context, Reasons.LIMIT, side, limit));
    }

    private static Attempt together(FillContext context, Function<LegMarket, Attempt> legRule) {
        List<FillPrice> prices = new ArrayList<>();
        for (LegMarket leg : context.legs()) {
            Attempt attempt = legRule.apply(leg);
            if (attempt.execution() == null) {
                return attempt;
            }
            prices.addAll(attempt.execution().prices());
        }
        return Attempt.fill(context.available(), prices);
    }

    private static boolean passesStop(FillContext context, PriceBar bar) {
        return context.side().prefers(context.prices().stop(), bar.prices().worstFor(context.side()));
    }

    private static Attempt stopped(FillContext context, PriceBar bar) {
        FillPrice atClose = context.slipped(
                context.leg(),
                context.available(),
                bar.close(),
                "stop: reached; the close, but no better than the stop",
                bar);
        return Attempt.fill(
                context.available(),
                List.of(atClose.at(context.side().worse(context.prices().stop(), atClose.price()))));
    }

    /** Applies a market order's rule, unless the market is closed or a stale bar is about to be replaced. */
    protected final Attempt onUsableData(
            FillContext context, LegMarket leg, Optional<PriceBar> data, Function<PriceBar, Attempt> rule) {
        return whileOpen(context, leg, data, bar -> {
            boolean overdue =
                    !bar.isTick() && (bar.isHourlyOrDaily() || bar.isOlderThan(bar.length(), context.since()));
            return context.isStale(bar) && overdue ? Attempt.untried(Reasons.NEW_DATA) : rule.apply(bar);
        });
    }

    /** Applies a resting order's rule, if the market is open and the data ends strictly after the order's time. */
    protected final Attempt onNewData(
            FillContext context, LegMarket leg, Optional<PriceBar> data, Function<PriceBar, Attempt> rule) {
        return whileOpen(
                context,
                leg,
                data,
                bar -> bar.end().isAfter(context.since()) ? rule.apply(bar) : Attempt.untried(Reasons.NEW_DATA));
    }

    private Attempt whileOpen(
            FillContext context, LegMarket leg, Optional<PriceBar> data, Function<PriceBar, Attempt> rule) {
        boolean extended = worksInExtendedHours(context.terms());
        boolean open = leg.market().isOpen(context.time(), extended)
                || data.filter(bar -> !bar.isTick() && bar.end().equals(context.time()))
                        .flatMap(bar -> leg.market()
                                .hours()
                                .covering(bar.end().minusNanos(1), true)
                                .or(() -> leg.market()
                                        .tape()
                                        .map(tape -> tape.today().day().session()))
                                .filter(session -> session.overlaps(bar.start(), bar.end(), extended)))
                        .isPresent();
        return open ? data.map(rule).orElse(Attempt.untried(Reasons.NEW_DATA)) : Sleep.untilOpen(context, extended);
    }

    /** Applies {@code rule} to the best quote, once the trigger has been touched and that quote is within the limit. */
    protected final Attempt onceTouched(
            FillContext context, Optional<PriceBar> touching, Function<PriceBar, Attempt> rule) {
        Side side = context.side();
        Prices prices = context.prices();
        return onNewData(context, context.leg(), touching, bar -> {
            if (!context.order().progress().triggered()
                    && !side.accepts(bar.prices().bestFor(side), prices.trigger())) {
                return waitFor(context, Reasons.TOUCH, side, prices.trigger());
            }
            return SideBars.best(context)
                    .filter(quote -> side.accepts(quote.close(), prices.limit()))
                    .map(rule)
                    .orElse(Attempt.waiting(Reasons.LIMIT))
                    .withTrigger();
        });
    }

    /** Today's totals, if today's session has opened and did so after the order. */
    protected static Optional<DayTotals> openedDay(FillContext context) {
        return context.market().tape().map(Tape::today).filter(today -> {
            Session session = today.day().session();
            return session != null
                    && !session.open().isBefore(context.since())
                    && !context.time().isBefore(session.open());
        });
    }

    protected static Attempt fromTheClose(FillContext context, Function<Session, Attempt> rule) {
        Session session = context.market().hours().closingAfter(context.since());
        return context.time().isBefore(session.close())
                ? Attempt.untried(Reasons.THE_CLOSE).retryingAt(session.close())
                : rule.apply(session);
    }

    /** Waits, and for a plain order sleeps, until there is a price that {@code side} accepts. */
    protected static Attempt waitFor(FillContext context, String reason, Side side, BigDecimal price) {
        Attempt waiting = Attempt.waiting(reason);
        return context.legs().size() > 1 ? waiting : waiting.sleeping(new Sleep(side, price, null));
    }
}
