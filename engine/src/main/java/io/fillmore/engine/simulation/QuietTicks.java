package io.fillmore.engine.simulation;

import io.fillmore.engine.account.Brokerage;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.MarketBatch;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.MarketEvent.Trade;
import io.fillmore.engine.market.PriceSigns;
import io.fillmore.engine.value.Times;
import io.fillmore.engine.venue.Venue;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fast path for ticks that can affect nothing: no order is within their reach, and no new minute has begun. Only the
 * venue's tapes take them as they come. The rest catches up with each symbol's last one when it is next needed.
 */
final class QuietTicks {
    private final Venue venue;
    private final Brokerage brokerage;
    /** Each symbol's last trade, or else its first quote. */
    private final Map<String, MarketEvent> untold = new HashMap<>();

    private Instant time = Instant.MIN;
    private Instant until = Instant.MIN;

    QuietTicks(Venue venue, Brokerage brokerage) {
        this.venue = venue;
        this.brokerage = brokerage;
    }

    /** Returns false, having changed nothing, unless the whole instant is such ticks. */
    boolean take(Instant next, List<MarketEvent> events) {
        if (untold.isEmpty()) {
            until = Times.earliest(venue.quietUntil(), brokerage.quietUntil());
        }
        if (events.isEmpty() || !next.isBefore(until)) {
            return false;
        }
        Market market = venue.market();
        for (int i = 0; i < events.size(); i++) {
            MarketEvent tick = events.get(i);
            if (!market.canGlide(tick)
                    || market.ignores(tick)
                    || !tick.time().equals(next)
                    || !PriceSigns.isPlainlyPositive(tick)
                    || venue.isWokenBy(tick)) {
                return false;
            }
        }
        for (int i = 0; i < events.size(); i++) {
            MarketEvent tick = events.get(i);
            market.glide(tick);
            if (tick instanceof Trade trade) {
                untold.put(trade.symbol(), trade);
            } else if (tick instanceof Quote quote) {
                untold.putIfAbsent(quote.symbol(), quote);
            }
        }
        time = next;
        return true;
    }

    void catchUp() {
        if (untold.isEmpty()) {
            return;
        }
        Market market = venue.market();
        venue.onClock(time);
        untold.forEach((symbol, tick) -> brokerage.glide(
                new MarketBatch(market.instrument(symbol).family(), time, List.of(tick), false), market));

        untold.clear();
    }
}
