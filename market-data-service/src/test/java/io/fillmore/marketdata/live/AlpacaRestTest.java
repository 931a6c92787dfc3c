package io.fillmore.marketdata.live;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fillmore.data.history.History;
import io.fillmore.data.history.Span;
import io.fillmore.data.history.Timeframe;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.Borrow;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.MarketEvent.Split;
import io.fillmore.engine.market.MarketEvent.Trade;
import io.fillmore.engine.state.MemoryStorage;
import io.fillmore.json.Json;
import io.vertx.core.http.HttpServerRequest;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AlpacaRestTest {
    private static final Instant NOW = Instant.parse("2024-03-05T06:00:00Z");
    private static final String SNAPSHOT = "{'latestQuote':{'t':'2024-03-04T20:00:00Z','bp':1,'bs':1,'ap':2,'as':1}}";

    private final MockAlpaca alpaca = new MockAlpaca();
    private final KeptSink sink = new KeptSink();
    private final Market market = new Market(new MemoryStorage());

    @AfterEach
    void stop() {
        alpaca.close();
    }

    @Test
    void givesShortabilityAndCorporateActionsAndASplitOnlyOnce() throws Exception {
        alpaca.reply("/v2/assets/XYZ", "{'shortable':true,'easy_to_borrow':false}");
        alpaca.reply("/v1/corporate-actions", """
            {'corporate_actions':{
              'forward_splits':[{'symbol':'XYZ','ex_date':'2024-03-05','new_rate':4,'old_rate':1}],
              'cash_dividends':[{'symbol':'XYZ','ex_date':'2024-03-07','rate':0.2},{'symbol':'XYZ','ex_date':'2024-02-07','rate':9}]}}
            """);
        AlpacaRest rest = alpaca.rest(200);
        market.apply(new Trade("XYZ", Instant.parse("2024-03-04T20:00:00Z"), BigDecimal.TEN, ONE, null));

        List<MarketEvent> actions = rest.corporateActions(List.of(market.view("XYZ")), NOW);
        actions.forEach(market::apply);

        assertThat(Json.text(actions)).contains("\"ratio\":4", "\"amount\":0.2").doesNotContain("\"amount\":9");
        assertThat(rest.corporateActions(List.of(market.view("XYZ")), NOW)).noneMatch(Split.class::isInstance);
        assertThat(rest.borrow("XYZ", NOW)).contains(new Borrow("XYZ", NOW, ZERO, null, null));
        assertThatThrownBy(() -> rest.snapshots(List.of("XYZ"), false)).hasMessageContaining("rate limit");
    }

    @Test
    void fetchesContractsAHundredAtATime() throws Exception {
        alpaca.routes.put(
                "/v1beta1/options/snapshots",
                request -> new MockAlpaca.Answer(200, "{'snapshots':" + snapshotsFor(request) + "}"));
        Map<String, Instant> asked = IntStream.range(100, 350)
                .boxed()
                .collect(Collectors.toMap(strike -> "XYZ240315C00" + strike + "000", strike -> NOW));

        refresh(asked);

        assertThat(alpaca.requests).hasSize(3);
        assertThat(sink.events).hasSize(250);
        assertThat(sink.answered).containsExactlyInAnyOrderElementsOf(asked.keySet());
    }

    @Test
    void aRefusalOfTheAssetsRouteDoesNotStopPrices() throws Exception {
        alpaca.routes.put("/v2/assets/XYZ", request -> new MockAlpaca.Answer(401, ""));
        alpaca.reply("/v1/corporate-actions", "{}");
        alpaca.routes.put("/v2/stocks/snapshots", request -> new MockAlpaca.Answer(200, snapshotsFor(request)));

        refresh(Map.of("XYZ", NOW));

        assertThat(sink.events).singleElement().isInstanceOf(Quote.class);
        assertThat(sink.troubles).singleElement().asString().contains("401");
    }

    @Test
    void aChainWhoseSecondPageFailsIsNotCalledAnswered() throws Exception {
        alpaca.routes.put(
                "/v1beta1/options/snapshots/XYZ",
                request -> request.getParam("page_token") == null
                        ? new MockAlpaca.Answer(
                                200, "{'next_page_token':'2','snapshots':{'XYZ240315C00100000':" + SNAPSHOT + "}}")
                        : new MockAlpaca.Answer(500, "oops"));

        refresh(Map.of("XYZ" + Symbols.CHAIN, NOW));

        assertThat(sink.answered).isEmpty();
        assertThat(sink.troubles).singleElement().asString().contains("500");
    }

    @Test
    void historyIsFetchedOnceAndLeavesPartOfTheLimitToPrices() throws Exception {
        alpaca.reply(
                "/v2/stocks/bars", "{'bars':{'XYZ':[{'t':'2024-03-04T05:00:00Z','o':1,'h':3,'l':1,'c':2,'v':100}]}}");
        alpaca.reply("/v2/stocks/snapshots", "{'XYZ':" + SNAPSHOT + "}");
        AlpacaRest rest = alpaca.rest(4);
        var history = new AlpacaHistory(rest);

        IntStream.of(10, 10, 10, 11, 12)
                .forEach(days -> assertThat(barsOf(history, days)).hasSize(1));

        assertThat(alpaca.requests).hasSize(3);
        assertThatThrownBy(() -> barsOf(history, 13)).hasMessageContaining("4 requests a minute");
        assertThat(rest.snapshots(List.of("XYZ"), false)).hasSize(1);
        assertThatThrownBy(() -> rest.snapshots(List.of("XYZ"), false)).hasMessageContaining("4 requests a minute");
        assertThat(alpaca.requests).hasSize(4);
    }

    private static List<?> barsOf(History history, int days) {
        var span = new Span(List.of("XYZ"), NOW.minus(Duration.ofDays(days)), NOW, false, 100, null);
        return history.bars(span, Timeframe.parse("1Day"), History.Adjusted.RAW).of("XYZ");
    }

    private void refresh(Map<String, Instant> asked) throws InterruptedException {
        new Refresher(alpaca.rest(200), () -> market, sink).refresh(asked, symbol -> false, NOW);
    }

    private static String snapshotsFor(HttpServerRequest request) {
        return Arrays.stream(request.getParam("symbols").split(","))
                .map(symbol -> "'" + symbol + "':" + SNAPSHOT)
                .collect(Collectors.joining(",", "{", "}"));
    }
}
