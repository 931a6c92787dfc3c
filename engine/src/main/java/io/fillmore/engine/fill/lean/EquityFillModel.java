package io.fillmore.engine.fill.lean;

import static java.util.Objects.requireNonNull;

import io.fillmore.engine.fill.Attempt;
import io.fillmore.engine.fill.FillContext;
import io.fillmore.engine.fill.Reasons;
import io.fillmore.engine.market.DayTotals;
import io.fillmore.engine.market.MarketEvent.Coverage;
import io.fillmore.engine.market.PriceBar;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.market.Tape;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** LEAN's model for stocks: market orders take the best quote, and resting orders need trades. */
public class EquityFillModel extends ImmediateFillModel {
    private static final Duration WAIT_FOR_PRINT = Duration.ofMinutes(1);

    @Override
    protected Attempt market(FillContext context) {
        return onUsableData(
                context,
                context.leg(),
                SideBars.best(context),
                data -> context.fillWithSlippage(
                        data.close(),
                        data.isQuote()
                                ? "market: the best price on the far side"
                                : "market: the last trade, for want of a current quote",
                        data));
    }

    @Override
    protected Attempt limit(FillContext context) {
        Side side = context.side();
        BigDecimal limit = context.prices().limit();
        // A touch is not enough: orders queued ahead may have taken all the volume.
        return onNewData(
                context,
                context.leg(),
                context.market().tradeRange(),
                trades -> side.prefers(trades.prices().bestFor(side), limit)
                        ? context.fillAt(
                                side.better(trades.open(), limit),
                                "limit: trades went through the limit; the limit, or a better open",
                                trades)
                        : waitFor(context, Reasons.LIMIT, side, limit));
    }

    @Override
    protected Attempt stopMarket(FillContext context) {
        Side side = context.side();
        BigDecimal stop = context.prices().stop();
        return onNewData(
                context,
                context.leg(),
                context.market().tradeRange(),
                trades -> side.accepts(stop, trades.prices().worstFor(side))
                        ? context.fillWithSlippage(
                                side.worse(trades.open(), stop),
                                "stop: trades reached it; the stop, or a worse open",
                                trades)
                        : waitFor(context, Reasons.STOP, side.opposite(), stop));
    }

    @Override
    protected Attempt limitIfTouched(FillContext context) {
        return onceTouched(
                context,
                context.market().tradeRange(),
                quote -> context.fillAt(
                        quote.close(), "limit-if-touched: the far side, which is at the limit or better", quote));
    }

    @Override
    protected Attempt marketOnOpen(FillContext context) {
        return openedDay(context)
                .flatMap(today -> opening(context, today))
                .orElse(Attempt.untried(Reasons.OPEN_MARKET));
    }

    private static Optional<Attempt> opening(FillContext context, DayTotals today) {
        PriceBar print = today.openPrint();
        if (print != null) {
            return Optional.of(context.fillWithSlippage(print.close(), "on open: the official opening print", print));
        }
        Tape tape = context.market().tape().orElseThrow();
        PriceBar bar = tape.tradeBar();
        if (bar != null && today.day().isRegular(bar) && !bar.start().isBefore(context.since())) {
            return Optional.of(
                    context.fillWithSlippage(bar.open(), "on open: the open of the first regular-hours bar", bar));
        }
        Instant deadline = requireNonNull(today.day().session()).open().plus(WAIT_FOR_PRINT);
        PriceBar tick = PriceBar.newer(
                tape.trades(), PriceBar.newer(tape.bid().tick(), tape.ask().tick()));
        if (tick == null || tick.end().isBefore(deadline) || !today.day().isRegular(tick)) {
            return Optional.empty();
        }
        return Optional.ofNullable(today.regularTrade())
                .or(() -> SideBars.best(context))
                .map(data -> context.fillWithSlippage(
                        data.close(),
                        "on open: no official print in the first minute; the last trade, else the quote",
                        data));
    }

    @Override
    protected Attempt marketOnClose(FillContext context) {
        return fromTheClose(context, session -> {
            SymbolView market = context.market();
            PriceBar print = market.dayEndingBy(session.date())
                    .filter(day -> day.day().date().equals(session.date()))
                    .map(DayTotals::closePrint)
                    .orElse(null);
            if (print != null) {
                return context.fillWithSlippage(print.close(), "on close: the official closing print", print);
            }
            PriceBar last = market.tradeRange().or(() -> SideBars.best(context)).orElse(null);
            if (last == null) {
                return Attempt.untried(Reasons.NEW_DATA);
            }
            Instant deadline = session.close().plus(WAIT_FOR_PRINT);
            if (last.isTick() && coversExtendedHours(context) && context.time().isBefore(deadline)) {
                return Attempt.untried("the official closing print").retryingAt(deadline);
            }
            return context.fillWithSlippage(last.close(), "on close: the last trade", last);
        });
    }

    private static boolean coversExtendedHours(FillContext context) {
        Coverage coverage = context.market().listing().coverage();
        return context.live() || (coverage != null && coverage.extendedHours());
    }
}
