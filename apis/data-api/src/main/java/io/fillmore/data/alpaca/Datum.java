package io.fillmore.data.alpaca;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.fillmore.engine.market.Level;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.Auction;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.MarketEvent.QuoteBar;
import io.fillmore.engine.market.MarketEvent.Trade;
import io.fillmore.engine.market.MarketEvent.TradeBar;
import io.fillmore.engine.market.Ohlc;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.value.Side;
import io.fillmore.feeds.bars.Bar;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Market data as Alpaca writes it, in floating point. Feeds do not name exchanges, so those fields are constant. */
sealed interface Datum {
    String EXCHANGE = "N";
    String TAPE = "A";
    Map<String, String> EXCHANGES = Map.of(EXCHANGE, "New York Stock Exchange");

    /** The conditions {@code c} are a list for a stock and a string for an option, which has no tape {@code z}. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record QuoteDatum(
            Instant t,
            double bp,
            long bs,
            String bx,
            double ap,
            long as,
            String ax,
            Object c,
            @Nullable String z) implements Datum {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record TradeDatum(
            Instant t,
            double p,
            long s,
            String x,
            @Nullable Long i,
            Object c,
            @Nullable String z) implements Datum {}

    /** Here {@code t} is the bar's start. */
    record BarDatum(Instant t, double o, double h, double l, double c, long v, long n, double vw) implements Datum {}

    record StatusDatum(Instant t, String sc, String sm, String rc, String rm, String z) implements Datum {}

    static QuoteDatum quote(
            boolean option,
            Instant time,
            @Nullable BigDecimal bid,
            @Nullable BigDecimal bidSize,
            @Nullable BigDecimal ask,
            @Nullable BigDecimal askSize) {
        return new QuoteDatum(
                time,
                bid == null ? 0 : bid.doubleValue(),
                size(bid, bidSize),
                EXCHANGE,
                ask == null ? 0 : ask.doubleValue(),
                size(ask, askSize),
                EXCHANGE,
                option ? " " : List.of("R"),
                option ? null : TAPE);
    }

    /** Alpaca has no way to write an unlimited size. */
    private static long size(@Nullable BigDecimal price, @Nullable BigDecimal size) {
        if (price == null) {
            return 0;
        }
        return size == null ? Integer.MAX_VALUE : size.longValue();
    }

    static TradeDatum trade(
            boolean option,
            Instant time,
            BigDecimal price,
            BigDecimal size,
            @Nullable Auction auction,
            @Nullable List<String> conditions) {
        String condition = auction == null
                ? "@"
                : switch (auction) {
                    case OPEN -> "O";
                    case REOPEN -> "5";
                    case CLOSE -> "6";
                };
        return new TradeDatum(
                time,
                price.doubleValue(),
                size.longValue(),
                EXCHANGE,
                option ? null : time.toEpochMilli(),
                option ? "I" : requireNonNullElse(conditions, List.of(condition)),
                option ? null : TAPE);
    }

    /** The event must be a trade, a quote, or a bar of either. */
    static Datum tick(boolean option, MarketEvent event) {
        if (event instanceof Trade trade) {
            return trade(option, trade.time(), trade.price(), trade.volume(), trade.auction(), trade.conditions());
        } else if (event instanceof TradeBar bar) {
            return trade(
                    option,
                    bar.time(),
                    bar.close(),
                    requireNonNullElse(bar.volume(), BigDecimal.ZERO),
                    null,
                    List.of());
        } else if (event instanceof QuoteBar bar) {
            return quote(
                    option,
                    bar.time(),
                    bar.bid() == null ? null : bar.bid().close(),
                    bar.bidSize(),
                    bar.ask() == null ? null : bar.ask().close(),
                    bar.askSize());
        }
        Quote quote = (Quote) event;
        return quote(option, quote.time(), quote.bid(), quote.bidSize(), quote.ask(), quote.askSize());
    }

    static BarDatum bar(Bar bar) {
        Ohlc prices = bar.prices();
        return new BarDatum(
                bar.start(),
                prices.open().doubleValue(),
                prices.high().doubleValue(),
                prices.low().doubleValue(),
                prices.close().doubleValue(),
                bar.volume().longValue(),
                bar.trades(),
                bar.vwap().doubleValue());
    }

    static Optional<QuoteDatum> latestQuote(SymbolView market) {
        Optional<Level> bid = market.farLevel(Side.SELL);
        Optional<Level> ask = market.farLevel(Side.BUY);
        return Stream.concat(bid.stream(), ask.stream())
                .map(level -> level.quote().end())
                .max(Comparator.naturalOrder())
                .map(time -> quote(
                        market.instrument().option() != null,
                        time,
                        bid.map(Level::price).orElse(null),
                        bid.map(Level::size).orElse(null),
                        ask.map(Level::price).orElse(null),
                        ask.map(Level::size).orElse(null)));
    }

    static Optional<TradeDatum> latestTrade(SymbolView market) {
        return market.tradeRange()
                .map(trades -> trade(
                        market.instrument().option() != null,
                        trades.end(),
                        trades.close(),
                        trades.volume(),
                        null,
                        null));
    }
}
