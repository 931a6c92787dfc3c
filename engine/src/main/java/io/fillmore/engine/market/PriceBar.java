package io.fillmore.engine.market;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.market.MarketEvent.Trade;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Prices over a span of time, from any source. Ticks are bars that start and end at one instant.
 *
 * @param size the volume of trades, or the displayed size of quotes; absent if unknown
 */
public record PriceBar(
        Source source,
        Instant start,
        Instant end,
        Ohlc prices,
        @Nullable BigDecimal size,
        boolean daily) {
    /** The kind of market event behind a price. */
    public enum Source {
        TRADE,
        QUOTE,
        TRADE_BAR,
        QUOTE_BAR
    }

    static PriceBar tick(Source source, Instant time, BigDecimal price, @Nullable BigDecimal size) {
        return new PriceBar(source, time, time, Ohlc.flat(price), size, false);
    }

    /** One trade, as a bar. */
    public static PriceBar of(Trade trade) {
        return tick(Source.TRADE, trade.time(), trade.price(), trade.size());
    }

    /** The later of two bars, the first if they end together. */
    public static @Nullable PriceBar newer(@Nullable PriceBar preferred, @Nullable PriceBar other) {
        return preferred == null || (other != null && other.end.isAfter(preferred.end)) ? other : preferred;
    }

    public BigDecimal open() {
        return prices.open();
    }

    public BigDecimal close() {
        return prices.close();
    }

    public BigDecimal volume() {
        return requireNonNullElse(size, ZERO);
    }

    public Duration length() {
        return Duration.between(start, end);
    }

    public boolean isTick() {
        return source == Source.TRADE || source == Source.QUOTE;
    }

    public boolean isQuote() {
        return source == Source.QUOTE || source == Source.QUOTE_BAR;
    }

    public boolean isHourlyOrDaily() {
        return daily || length().toHours() >= 1;
    }

    /** Whether it ended more than {@code age} before {@code time}. */
    public boolean isOlderThan(Duration age, Instant time) {
        return end.plus(age).isBefore(time);
    }
}
