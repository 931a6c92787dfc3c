package io.fillmore.backtest.rules;

import static io.fillmore.backtest.Story.CALL;
import static io.fillmore.backtest.Story.HIGHER_CALL;
import static io.fillmore.backtest.Story.lean;
import static io.fillmore.backtest.Story.realistic;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.backtest.Story;
import io.fillmore.engine.fill.Reasons;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

/** An order that does not fill stays working, and says what it waits for. */
class WaitingReasonsTest {
    @Test
    void plainOrdersAwayFromTheMarket() {
        for (Story story : List.of(lean("'fill':'immediate'"), realistic())) {
            story.quote("10:00", "XYZ", 10, 10.1)
                    .place("10:00", "limit", "limit", 1, "XYZ", "'limitPrice':9")
                    .place("10:00", "stop", "stop_limit", 1, "XYZ", "'stopPrice':11,'limitPrice':12")
                    .place("10:00", "touch", "limit_if_touched", 1, "XYZ", "'triggerPrice':9,'limitPrice':9")
                    .quote("10:01", "XYZ", 10, 10.1);

            assertThat(story.waitingFor())
                    .isEqualTo(Map.of("limit", Reasons.LIMIT, "stop", Reasons.STOP, "touch", Reasons.TOUCH));
        }
    }

    @Test
    void behindAQueueOrAfterAllThatWasShown() {
        Story story = realistic()
                .quote("10:00", "XYZ", 10, 100, 10.1, 100)
                .place("10:00", "queued", "limit", 1, "XYZ", "'limitPrice':10")
                .place("10:00", "inside", "limit", 1, "XYZ", "'limitPrice':10.05")
                .place("10:00", "large", "limit", 150, "XYZ", "'limitPrice':10.1")
                .place("10:00", "market", "market", 1, "XYZ")
                .quote("10:01", "XYZ", 10, 100, 10.1, 100)
                .trade("10:02", "XYZ", 10, 0);

        assertThat(story.waitingFor())
                .containsEntry("queued", Reasons.QUEUE)
                .containsEntry("inside", Reasons.LIMIT)
                .containsEntry("large", Reasons.LIQUIDITY)
                .containsEntry("market", Reasons.LIQUIDITY);
    }

    @Test
    void aSideThatShowsNoSizeIsNoQuote() {
        Story story = realistic().quote("10:00", "XYZ", 10, 100, 10.1, 0).place("10:00", "a", "market", 1, "XYZ");

        assertThat(story.waitingFor()).containsEntry("a", Reasons.USABLE_QUOTE);
    }

    @Test
    void nothingFillsOnEitherSideOfTheBand() {
        Story story = realistic()
                .quote("10:00", "XYZ", 10, 10.1)
                .place("10:00", "resting", "limit", 1, "XYZ", "'limitPrice':9")
                .band("10:01", 9.5, 10.5)
                .quote("10:02", "XYZ", 8.8, 8.9)
                .place("10:02", "buy", "market", 1, "XYZ")
                .place("10:02", "sell", "market", -1, "XYZ");

        assertThat(story.tell()).isEmpty();
        assertThat(story.waitingFor())
                .isEqualTo(Map.of("resting", Reasons.BAND, "buy", Reasons.BAND, "sell", Reasons.BAND));
    }

    @Test
    void aRestrictedShortSaleWaitsForABuyerAndSaysSoWhenItFills() {
        Story story = restricted().place("10:01", "a", "market", -10, "XYZ");
        assertThat(story.waitingFor()).containsEntry("a", Reasons.RESTRICTION);

        JsonNode fill =
                story.trade("10:02", "XYZ", 8.6, 500).run().named("fill").get(0);
        assertThat(fill.path("price").asText()).isEqualTo("8.51");
        assertThat(fill.at("/basis/rule").asText()).endsWith("The short-sale restriction put it above the bid");
    }

    @Test
    void aRestrictedShortSaleTakesAPrintOnlyAboveTheBid() {
        DoubleFunction<List<String>> closingAt = price -> restricted()
                .place("10:01", "a", "market_on_close", -10, "XYZ")
                .quote("15:59:59", "XYZ", 8.5, 8.6)
                .print("16:00", "close", price, 500)
                .tell();

        assertThat(closingAt.apply(8.55)).containsExactly("16:00 fill a -10 XYZ @8.55");
        assertThat(closingAt.apply(8.5)).containsExactly("16:00 canceled a");
    }

    @Test
    void aStopLimitThatABarGapsPastRestsAtItsLimit() {
        Story story = realistic()
                .bar("10:00", 10)
                .place("10:00", "within", "stop_limit", 10, "XYZ", "'stopPrice':10.5,'limitPrice':11")
                .place("10:00", "gapped", "stop_limit", 10, "XYZ", "'stopPrice':10.5,'limitPrice':10.6")
                .bar("10:01", 10.8)
                .bar("10:02", 10.4);

        assertThat(story.tell())
                .filteredOn(line -> line.contains("fill"))
                .containsExactly("10:01 fill within 10 XYZ @10.8", "10:02 fill gapped 10 XYZ @10.6");
    }

    @Test
    void aComboWaitsForEveryLeg() {
        assertThat(spread().quote("10:01", HIGHER_CALL, 1.2, 1.1)
                        .spread("10:01", "market", "combo_market", 1, CALL, HIGHER_CALL, "")
                        .spread("10:01", "stop", "combo_stop_market", 1, CALL, HIGHER_CALL, "'stopPrice':5")
                        .waitingFor())
                .isEqualTo(Map.of("market", Reasons.USABLE_QUOTE, "stop", Reasons.USABLE_QUOTE));
        assertThat(spread().spread("10:01", "all", "combo_market", 5, CALL, HIGHER_CALL, "")
                        .spread("10:01", "more", "combo_market", 1, CALL, HIGHER_CALL, "")
                        .waitingFor())
                .isEqualTo(Map.of("more", Reasons.LIQUIDITY));
        assertThat(spread().spread("17:00", "stop", "combo_stop_market", 1, CALL, HIGHER_CALL, "'stopPrice':5")
                        .waitingFor())
                .containsEntry("stop", Reasons.OPEN_MARKET);
    }

    @Test
    void aComboWithLimitsOnItsLegsWaitsForBothAndThenPaysThem() {
        Story story = spread().command(
                        "10:00",
                        "place",
                        "'clientOrderId':'a','type':'combo_leg_limit','quantity':1,'legs':[{'symbol':'%s','ratio':1,'limitPrice':2},{'symbol':'%s','ratio':-1,'limitPrice':0.9}]"
                                .formatted(CALL, HIGHER_CALL));
        assertThat(story.waitingFor()).containsEntry("a", Reasons.LIMIT);

        assertThat(story.quote("10:01", CALL, 1.8, 1.9).tell())
                .containsExactly("10:01 fill a 1 call @2", "10:01 fill a -1 higher @0.9");
    }

    @Test
    void aComboStopThatHasFiredGoesOnAsAMarketOrder() {
        Story story = spread().spread("10:00", "a", "combo_stop_market", 7, CALL, HIGHER_CALL, "'stopPrice':0.9")
                .quote("10:01", CALL, 1.5, 5, 1.6, 5)
                .quote("10:01", HIGHER_CALL, 1, 6, 1.1, 6);

        assertThat(story.tell()).endsWith("10:01 fill a 2 call @1.6", "10:01 fill a -2 higher @1");
    }

    @Test
    void aComboWithoutQuotesTakesTheClosesOfItsBars() {
        Story story = realistic()
                .bar("10:00", 100)
                .trade("09:59", CALL, 2, 1)
                .trade("09:59", HIGHER_CALL, 1, 1)
                .spread("10:00", "a", "combo_market", 9, CALL, HIGHER_CALL, "")
                .event("10:01", "trade_bar", CALL, "'period':'PT1M','open':2,'high':3,'low':2,'close':2.5,'volume':50")
                .event(
                        "10:01",
                        "trade_bar",
                        HIGHER_CALL,
                        "'period':'PT1M','open':1,'high':2,'low':1,'close':1.5,'volume':30");

        assertThat(story.tell()).containsExactly("10:01 fill a 3 call @2.5", "10:01 fill a -3 higher @1.5");
    }

    private static Story restricted() {
        return realistic()
                .trade("03-04 15:59", "XYZ", 10, 500)
                .trade("10:00", "XYZ", 8.5, 500)
                .quote("10:00", "XYZ", 8.5, 8.6);
    }

    private static Story spread() {
        return realistic()
                .trade("10:00", "XYZ", 100, 100)
                .quote("10:00", CALL, 2, 5, 2.1, 5)
                .quote("10:00", HIGHER_CALL, 1, 5, 1.1, 5);
    }
}
