package io.fillmore.data.alpaca;

import io.fillmore.api.AlpacaObject;
import io.fillmore.api.Query;
import io.fillmore.api.market.MarketReads;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.data.history.History;
import io.fillmore.data.history.Span;
import io.fillmore.data.history.Timeframe;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Require;
import io.fillmore.feeds.bars.Bar;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Alpaca's screeners, over the listed stocks. */
@Path("/v1beta1/screener/stocks")
@Tag(name = "Alpaca")
public class ScreenerResource {
    private static final int MOST_SCREENED = 1000;

    private final SharedMarket shared;
    private final History history;
    private final MarketReads reads;

    ScreenerResource(SharedMarket shared, History history, MarketReads reads) {
        this.shared = shared;
        this.history = history;
        this.reads = reads;
    }

    record Active(String symbol, long volume, long tradeCount) implements AlpacaObject {}

    record Actives(List<Active> mostActives, Instant lastUpdated) implements AlpacaObject {}

    record Mover(String symbol, BigDecimal price, BigDecimal change, BigDecimal percentChange)
            implements AlpacaObject {}

    record Movers(List<Mover> gainers, List<Mover> losers, String marketType, Instant lastUpdated)
            implements AlpacaObject {}

    @GET
    @Path("most-actives")
    public Uni<Actives> mostActives(UriInfo uri) {
        Query query = Query.of(uri);
        ToLongFunction<Active> measure =
                query.choice("by", List.of("volume", "trades")).equals("volume") ? Active::volume : Active::tradeCount;
        return reads.now(() -> new Actives(
                lastDays().entrySet().stream()
                        .map(days -> {
                            Bar day = days.getValue().get(days.getValue().size() - 1);
                            return new Active(days.getKey(), day.volume().longValue(), day.trades());
                        })
                        .sorted(Comparator.comparingLong(measure).reversed())
                        .limit(query.limit("top", 10, 100))
                        .toList(),
                shared.now()));
    }

    @GET
    @Path("movers")
    public Uni<Movers> movers(UriInfo uri) {
        int top = Query.of(uri).limit("top", 10, 50);
        return reads.now(() -> {
            List<Mover> all = lastDays().entrySet().stream()
                    .filter(days -> days.getValue().size() > 1)
                    .map(days -> mover(days.getKey(), days.getValue()))
                    .toList();
            IntFunction<List<Mover>> leading = sign -> all.stream()
                    .filter(mover -> mover.change().signum() == sign)
                    .sorted(Comparator.comparing(
                                    (Mover mover) -> mover.percentChange().abs())
                            .reversed())
                    .limit(top)
                    .toList();
            return new Movers(leading.apply(1), leading.apply(-1), "stocks", shared.now());
        });
    }

    private static Mover mover(String symbol, List<Bar> days) {
        BigDecimal price = days.get(days.size() - 1).prices().close();
        BigDecimal before = days.get(days.size() - 2).prices().close();
        BigDecimal change = price.subtract(before);
        return new Mover(
                symbol,
                price,
                change,
                Decimals.cents(Decimals.divide(change, before).movePointRight(2)));
    }

    private Map<String, List<Bar>> lastDays() {
        List<String> stocks = shared.stocks();
        Require.atMost(stocks.size(), MOST_SCREENED, "a screened market", "stocks");
        return history.bars(Span.lastDays(stocks, shared.now()), Timeframe.DAY, History.Adjusted.SPLIT)
                .bySymbol();
    }
}
