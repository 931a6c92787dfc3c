package io.fillmore.engine.fill.liquidity;

import io.fillmore.engine.calendar.ExchangeCalendar;
import io.fillmore.engine.calendar.Session;
import io.fillmore.engine.fill.Attempt;
import io.fillmore.engine.fill.FillContext;
import io.fillmore.engine.fill.LegMarket;
import io.fillmore.engine.fill.Pool;
import io.fillmore.engine.fill.QueuePlace;
import io.fillmore.engine.fill.Reasons;
import io.fillmore.engine.fill.Sleep;
import io.fillmore.engine.fill.lean.FutureFillModel;
import io.fillmore.engine.market.Ladder;
import io.fillmore.engine.market.Level;
import io.fillmore.engine.market.MarketEvent.Auction;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.MarketEvent.QuoteBar;
import io.fillmore.engine.market.MarketEvent.Trade;
import io.fillmore.engine.market.MarketEvent.TradeBar;
import io.fillmore.engine.market.Ohlc;
import io.fillmore.engine.market.PriceBar;
import io.fillmore.engine.market.QuoteSide;
import io.fillmore.engine.market.Tape;
import io.fillmore.engine.marketrules.FillRules;
import io.fillmore.engine.order.Terms;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The liquidity that one leg may use at this instant, in a session that is open to it. */
final class LegLiquidity {
    private final FillContext context;
    private final LegMarket leg;
    private final Tape tape;
    private final Session session;
    private final boolean extended;
    private final LiquidityFillModel model;
    private final PriceLimits limits;

    LegLiquidity(
            FillContext context,
            LegMarket leg,
            Tape tape,
            Session session,
            boolean extended,
            LiquidityFillModel model) {
        this.context = context;
        this.leg = leg;
        this.tape = tape;
        this.session = session;
        this.extended = extended;
        this.model = model;
        limits = new PriceLimits(context, leg);
    }

    /** Empty while the market is closed to the order. */
    static Optional<LegLiquidity> of(FillContext context, LegMarket leg, LiquidityFillModel model) {
        boolean extended = worksInExtendedHours(context.terms(), leg);
        // The closing instant's data still counts for resting orders, but an order sent then is too late.
        boolean resting = context.cause() == FillContext.Cause.MARKET;
        return leg.market()
                .covering(context.time(), extended)
                .filter(session -> resting || session.isOpen(context.time(), extended))
                .flatMap(session -> leg.market()
                        .tape()
                        .map(tape -> new LegLiquidity(context, leg, tape, session, extended, model)));
    }

    static boolean worksInExtendedHours(Terms terms, LegMarket leg) {
        return leg.market().calendar() == ExchangeCalendar.CME_EQUITY
                ? FutureFillModel.worksOvernight(terms)
                : terms.worksInExtendedHours();
    }

    LegMarket leg() {
        return leg;
    }

    PriceLimits limits() {
        return limits;
    }

    /** The queue that an order would join now. An order that outlives a session, or a halt that ends in an auction, arrives anew. */
    QueuePlace queue(@Nullable BigDecimal imposed, boolean pegged) {
        return new QueuePlace(
                session.date(), null, imposed, pegged, reopenedAt().orElse(null), null, null);
    }

    Optional<Instant> reopenedAt() {
        return context.rules().has(FillRules.Practice.HALTS_END_IN_AN_AUCTION)
                ? leg.market().resumedAt()
                : Optional.empty();
    }

    Sleep sleepUntil(Side side, BigDecimal price) {
        return new Sleep(side, price, session.end(extended));
    }

    /** The level that an order of {@code side} would take, if it is current and the quote is not crossed. */
    Optional<Level> level(Side side) {
        Optional<Level> bid = current(tape.bid());
        Optional<Level> ask = current(tape.ask());
        if (bid.isPresent()
                && ask.isPresent()
                && Decimals.less(ask.get().price(), bid.get().price())) {
            return Optional.empty();
        }
        return side == Side.BUY ? ask : bid;
    }

    private Optional<Level> current(QuoteSide side) {
        return Optional.ofNullable(side.level())
                .filter(level -> level.size() == null || level.size().signum() > 0)
                .filter(level -> isCurrent(level.quote()));
    }

    boolean isCurrent(PriceBar data) {
        boolean inSession = data.isTick()
                ? session.covers(data.end(), extended)
                : session.overlaps(data.start(), data.end(), extended);
        return inSession
                && !data.isOlderThan(context.stalePriceAge(), context.time())
                && !leg.market().predatesResumption(data.end())
                && (data.isTick() || reopenedAt().filter(data.end()::equals).isEmpty());
    }

    Optional<PriceBar> currentTrades() {
        return leg.market().tradeRange().filter(this::isCurrent);
    }

    List<Trade> freshTrades() {
        return leg.fresh().stream()
                .filter(Trade.class::isInstance)
                .map(Trade.class::cast)
                .filter(trade -> isCurrent(PriceBar.of(trade)))
                .toList();
    }

    /** The bar that has just ended, if it began at or after the order and no trade ticks tell its story better. */
    Optional<PriceBar> freshBar() {
        if (context.restOfBar() != null) {
            return Optional.of(context.restOfBar()).filter(this::isCurrent);
        }
        boolean fresh = leg.fresh().stream().anyMatch(event -> event instanceof TradeBar bar && !bar.filledForward());
        return Optional.ofNullable(tape.tradeBar())
                .filter(bar -> fresh
                        && isCurrent(bar)
                        && !bar.start().isBefore(context.standing().changedAt()))
                .filter(bar -> tape.trades() == null || tape.trades().end().isBefore(bar.start()));
    }

    Optional<Offer> farSide() {
        return level(leg.side()).map(level -> {
            var alone = new Pool(tape.symbol(), farKind(), level.revision());
            BigDecimal size = level.size();
            if (tape.farSide(leg.side()).ladder() == null) {
                return offer(level.price(), size, alone, level.quote(), "took the far side, up to its displayed size");
            }
            // Some of it may have been taken before the feed showed a book.
            BigDecimal left =
                    size == null ? null : size.subtract(context.usage().taken(alone));
            return offer(
                    new FarLevels.Step(1, new Ladder.Rung(level.price(), left, level.revision()), false),
                    level.quote());
        });
    }

    /** The far side and the levels behind it, as far as a limit, if there is one. */
    List<Offer> farSideWithin(@Nullable BigDecimal limit) {
        Level top = level(leg.side())
                .filter(best -> limit == null || leg.side().accepts(best.price(), limit))
                .orElse(null);
        if (top == null) {
            return List.of();
        }
        return Stream.concat(
                        farSide().stream(),
                        FarLevels.behind(top, tape, leg.market().instrument(), leg.side(), model.assumedDepth())
                                .filter(step -> limit == null
                                        || leg.side().accepts(step.rung().price(), limit))
                                .map(step -> offer(step, top.quote())))
                .toList();
    }

    /** The size shown on the order's own side at a price that is no better than the best; null if that is not known. */
    @Nullable
    BigDecimal shownAt(BigDecimal price, Level best) {
        Ladder ladder = tape.farSide(leg.side().opposite()).ladder();
        if (Decimals.same(best.price(), price)) {
            return best.size();
        }
        return ladder == null ? null : ladder.sizeAt(price, leg.side().opposite());
    }

    boolean hasFreshQuote() {
        return leg.fresh().stream().anyMatch(event -> event instanceof Quote || event instanceof QuoteBar);
    }

    private Pool.Kind farKind() {
        return leg.side() == Side.BUY ? Pool.Kind.ASK : Pool.Kind.BID;
    }

    private Offer offer(FarLevels.Step step, PriceBar top) {
        Ladder.Rung rung = step.rung();
        return offer(
                rung.price(),
                rung.size(),
                new Pool(tape.symbol(), farKind(), rung.revision(), rung.price()),
                step.number() == 1
                        ? top
                        : new PriceBar(
                                top.source(),
                                top.start(),
                                top.end(),
                                Ohlc.flat(rung.price()),
                                rung.size(),
                                top.daily()),
                step.rule());
    }

    /** A bar that has no volume sets no limit. */
    Offer shareOf(PriceBar bar, BigDecimal price, String rule) {
        BigDecimal share = bar.size() == null
                ? null
                : Decimals.truncateTo(
                        bar.volume().multiply(model.participation()),
                        leg.market().instrument().lot());
        return offer(
                price, share, new Pool(tape.symbol(), Pool.Kind.BAR, bar.end().toEpochMilli()), bar, rule);
    }

    Offer traded(PriceBar trade, @Nullable BigDecimal size, String rule) {
        return offer(trade.close(), size, new Pool(tape.symbol(), Pool.Kind.TRADES, tape.revision()), trade, rule);
    }

    AuctionOffers auctions() {
        return new AuctionOffers(context, this, tape, session);
    }

    /** What an order that takes liquidity gets: the quote, or where there is none a bar's open or a trade. */
    Optional<Offer> forTaker() {
        return freshBar()
                .filter(bar -> !isQuotedAsOf(bar.end()))
                .map(bar -> shareOf(bar, bar.open(), "the open of a bar after the order, up to a share of its volume"))
                .or(this::farSide)
                .or(() -> freshTrades().stream()
                        .filter(trade -> !tape.quoted()
                                && (trade.auction() != Auction.REOPEN
                                        || reopenedAt().isEmpty()))
                        .reduce((earlier, later) -> later)
                        .map(trade ->
                                traded(PriceBar.of(trade), trade.size(), "no quotes: the next trade, up to its size")));
    }

    private boolean isQuotedAsOf(Instant time) {
        return Stream.of(tape.bid(), tape.ask())
                .map(QuoteSide::level)
                .anyMatch(level -> level != null && !level.quote().end().isBefore(time));
    }

    /** Waits for something to take. A symbol without quotes can only be judged on data after the order. */
    Attempt nothingToTake() {
        return tape.quoted() ? Attempt.waiting(Reasons.USABLE_QUOTE) : Attempt.untried(Reasons.NEW_DATA);
    }

    Attempt take(Offer offer) {
        return new Taking(context, this).from(offer);
    }

    private Offer offer(BigDecimal price, @Nullable BigDecimal size, Pool pool, PriceBar data, String rule) {
        if (size == null) {
            return new Offer(price, null, pool, data, rule, false);
        }
        BigDecimal left = Decimals.atLeastZero(size.subtract(context.usage().taken(pool)));
        return new Offer(
                price,
                leg.market().instrument().assetClass().isContract() ? Decimals.truncate(left) : left,
                pool,
                data,
                rule,
                false);
    }
}
