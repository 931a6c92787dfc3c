package io.fillmore.backtest.rules;

import static io.fillmore.backtest.Story.CALL;
import static io.fillmore.backtest.Story.HIGHER_CALL;
import static io.fillmore.backtest.Story.lean;
import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.backtest.Story;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Under LEAN's general model, an order that cannot fill yet waits, and fills when it can. */
class LeanWaitingTest {
    @Test
    void aStopLimitWaitsForItsStop() {
        Story story = option().place("10:00", "a", "stop_limit", 1, CALL, "'stopPrice':3,'limitPrice':3.5")
                .quote("10:01", CALL, 2.4, 2.5)
                .quote("10:02", CALL, 3.1, 3.2);

        assertThat(story.tell()).containsExactly("10:02 triggered a", "10:02 fill a 1 call @3.2");
    }

    @Test
    void aLimitIfTouchedGoesByQuotesWhereNothingTrades() {
        Story story = option().place("10:00", "a", "limit_if_touched", 1, CALL, "'triggerPrice':1.5,'limitPrice':1.6")
                .quote("10:01", CALL, 1.7, 1.8)
                .quote("10:02", CALL, 1.4, 1.5);

        assertThat(story.tell()).containsExactly("10:02 fill a 1 call @1.6");
    }

    @Test
    void aTrailingStopFollowsThePriceUntilItTurns() {
        Story story = option().holding(CALL, 1, 2)
                .place("10:00", "a", "trailing_stop", -1, CALL, "'trailingAmount':0.5")
                .quote("10:01", CALL, 3, 3.1)
                .quote("10:02", CALL, 2.6, 2.7)
                .quote("10:03", CALL, 2.5, 2.6);

        assertThat(story.tell())
                .filteredOn(line -> !line.contains("updated"))
                .containsExactly("10:03 fill a -1 call @2.5");
    }

    @Test
    void aComboLimitWaitsUntilEveryLegHasDataFromItsTime() {
        Story story = option().quote("10:00", HIGHER_CALL, 1, 1.1)
                .spread("10:01", "a", "combo_limit", 1, CALL, HIGHER_CALL, "'limitPrice':5")
                .quote("10:02", CALL, 2, 2.1)
                .quote("10:03", HIGHER_CALL, 1, 1.1);

        assertThat(story.tell()).containsExactly("10:03 fill a 1 call @2.1", "10:03 fill a -1 higher @1");
    }

    private static Story option() {
        return lean().trade("10:00", "XYZ", 100, 1).quote("10:00", CALL, 2, 2.1);
    }

    @Test
    void theBarThatMovesATrailingStopDoesNotAlsoFillIt() {
        Story story = lean("'fill':'immediate'")
                .holding("XYZ", 10, 10)
                .bar("10:00", 10)
                .place("10:00", "a", "trailing_stop", -10, "XYZ", "'trailingAmount':1")
                .bar("10:01", 10, 12, 10, 12)
                .command("10:01", "update", "'clientOrderId':'a','quantity':-5")
                .bar("10:02", 10.9);

        assertThat(story.tell()).filteredOn(line -> line.contains("fill")).containsExactly("10:02 fill a -5 XYZ @10.9");
    }

    @Test
    void theBarThatEndsAtTheCloseStillFillsButALaterOneDoesNot() {
        Function<String, List<String>> dipAt = time -> lean().bar("15:59", 10)
                .place("15:59", "a", "limit", 1, "XYZ", "'limitPrice':9.5")
                .bar(time, 9)
                .tell();

        assertThat(dipAt.apply("16:00")).containsExactly("16:00 fill a 1 XYZ @9");
        assertThat(dipAt.apply("16:01")).isEmpty();
    }

    @Test
    void aStockThatHasTradeTicksIsPricedByThemAndAnOptionByTheNewest() {
        Story story = lean("'fill':'immediate'")
                .trade("10:00", "XYZ", 100, 1)
                .trade("10:00", CALL, 3, 1)
                .quote("10:01", "XYZ", 101, 102)
                .quote("10:01", CALL, 2, 2.1)
                .place("10:01", "a", "market", 1, "XYZ")
                .place("10:01", "b", "market", 1, CALL);

        assertThat(story.tell()).containsExactly("10:01 fill a 1 XYZ @100", "10:01 fill b 1 call @2.1");
    }

    @Test
    void aFillOnABarDoesNotClaimToHaveTakenAQuote() {
        Story story = lean().bar("10:00", 10).place("10:00", "a", "market", 1, "XYZ");

        assertThat(story.run().named("fill").get(0).at("/basis/rule").asText()).startsWith("market: the last trade");
    }

    @Test
    void overnightAFutureTakesMarketOrdersAndOnlyThoseLimitsThatAsk() {
        Story story = lean().event(
                        "03:00", "instrument", "ESM24", "'assetClass':'future','multiplier':5,'expiry':'2024-06-21'")
                .quote("03:00", "ESM24", 100, 101)
                .place("03:00", "market", "market", 1, "ESM24")
                .place("03:00", "asks", "limit", 1, "ESM24", "'limitPrice':100,'extendedHours':true")
                .place("03:00", "regular", "limit", 1, "ESM24", "'limitPrice':100")
                .quote("03:01", "ESM24", 98, 99);

        assertThat(story.tell()).containsExactly("03:00 fill market 1 ESM24 @101", "03:01 fill asks 1 ESM24 @99");
    }
}
