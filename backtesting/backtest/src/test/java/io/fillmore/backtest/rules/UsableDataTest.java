package io.fillmore.backtest.rules;

import static io.fillmore.backtest.Story.CALL;
import static io.fillmore.backtest.Story.realistic;
import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.backtest.Story;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Which quotes, trades and bars the liquidity model lets an order use. */
class UsableDataTest {
    @Test
    void withoutQuotesAMarketOrderTakesTheInstantsLastTradeUpToItsSize() {
        Story story = realistic()
                .trade("10:00", "XYZ", 10, 500)
                .place("10:00", "a", "market", 100, "XYZ")
                .trade("10:01", "XYZ", 10.01, 90)
                .trade("10:01", "XYZ", 10.02, 70)
                .trade("10:02", "XYZ", 10.03, 500);

        assertThat(story.tell()).containsExactly("10:01 fill a 70 XYZ @10.02", "10:02 fill a 30 XYZ @10.03");
    }

    @Test
    void anIocWaitsForItsFirstTradeButNotForAUsableQuote() {
        UnaryOperator<Story> ioc = story -> story.place("10:00", "a", "market", 1, "XYZ", "'timeInForce':'ioc'")
                .trade("10:01", "XYZ", 10, 500);

        assertThat(ioc.apply(realistic().trade("10:00", "XYZ", 10, 500)).tell())
                .containsExactly("10:01 fill a 1 XYZ @10");
        assertThat(ioc.apply(realistic().quote("10:00", "XYZ", 10.1, 10)).tell())
                .containsExactly("10:00 canceled a");
    }

    @Test
    void aLimitThatWaitedForTheOpenGetsTheFirstBarsOpenAndThenItsOwnPrice() {
        Story story = realistic()
                .bar("03-04 16:00", 11)
                .place("08:00", "a", "limit", 1500, "XYZ", "'limitPrice':10")
                .bar("09:00", 9)
                .bar("09:31", 9.5)
                .bar("09:32", 9.6);

        assertThat(story.tell()).containsExactly("09:31 fill a 1000 XYZ @9.5", "09:32 fill a 500 XYZ @10");
    }

    @Test
    void onlyTheOpeningPrintIsTheOpening() {
        Story story = realistic()
                .quote("03-04 15:59", "XYZ", 11, 11.01)
                .place("08:00", "a", "limit", 100, "XYZ", "'limitPrice':10")
                .trade("09:30", "XYZ", 9.5, 500);

        assertThat(story.tell()).containsExactly("09:30 fill a 100 XYZ @10");
    }

    @Test
    void onlyAnOrderThatAsksWorksInExtendedHours() {
        Story story = realistic()
                .quote("08:00", "XYZ", 9.99, 10)
                .place("08:00", "early", "limit", 1, "XYZ", "'limitPrice':10,'extendedHours':true")
                .place("08:00", "regular", "limit", 1, "XYZ", "'limitPrice':10")
                .quote("08:01", "XYZ", 9.98, 9.99);

        assertThat(story.tell()).containsExactly("08:00 fill early 1 XYZ @10");
    }

    @Test
    void theClosingInstantFillsARestingOrderButNotANewOne() {
        Story story = realistic()
                .quote("15:59", "XYZ", 10.01, 10.02)
                .place("15:59", "resting", "limit", 1, "XYZ", "'limitPrice':10")
                .quote("16:00", "XYZ", 9.99, 10)
                .place("16:00", "late", "limit", 1, "XYZ", "'limitPrice':10");

        assertThat(story.tell()).containsExactly("16:00 fill resting 1 XYZ @10");
    }

    @Test
    void aQuoteAsNewAsTheBarBeatsItsOpen() {
        Story story = realistic()
                .bar("10:00", 10)
                .place("10:00", "a", "market", 100, "XYZ")
                .bar("10:01", 10.1)
                .quote("10:01", "XYZ", 10.19, 10.2);

        assertThat(story.tell()).containsExactly("10:01 fill a 100 XYZ @10.2");
    }

    @Test
    void aBarIsNotCountedBesideItsOwnTradesNorWhenItIsFilledForward() {
        UnaryOperator<Story> resting = story ->
                story.quote("10:00", "XYZ", 10.01, 10.02).place("10:00", "a", "limit", 5000, "XYZ", "'limitPrice':10");

        assertThat(resting.apply(realistic())
                        .trade("10:00:30", "XYZ", 9.9, 40)
                        .bar("10:01", 9.9)
                        .tell())
                .containsExactly("10:00:30 fill a 40 XYZ @10");
        assertThat(resting.apply(realistic())
                        .event(
                                "10:01",
                                "trade_bar",
                                "XYZ",
                                "'period':'PT1M','open':9,'high':9,'low':9,'close':9,'volume':900,'filledForward':true")
                        .tell())
                .isEmpty();
    }

    @Test
    void theReopeningPrintIsForOrdersThatWaitedAndReachIt() {
        Story story = realistic()
                .quote("10:00", "XYZ", 11, 11.01)
                .event("10:01", "halt", "XYZ", "")
                .place("10:02", "waited", "limit", 10, "XYZ", "'limitPrice':10")
                .place("10:02", "too-low", "limit", 10, "XYZ", "'limitPrice':9")
                .event("10:05", "resume", "XYZ", "")
                .place("10:05:01", "came-later", "limit", 10, "XYZ", "'limitPrice':10")
                .event("10:05:02", "trade", "XYZ", "'price':9.5,'size':5000,'auction':'reopen'");

        assertThat(story.tell())
                .containsExactly("10:05:02 fill waited 10 XYZ @9.5", "10:05:02 fill came-later 10 XYZ @10");
    }

    @Test
    void aFractionOfTheSizeShownFillsSharesButNoContract() {
        String quote = "'bid':1,'bidSize':9,'ask':1.1,'askSize':2.5";
        Story story = realistic()
                .event("10:00", "quote", "XYZ", quote)
                .event("10:00", "quote", CALL, quote)
                .place("10:00", "a", "market", 9, "XYZ")
                .place("10:00", "b", "market", 9, CALL);

        assertThat(story.tell()).containsExactly("10:00 fill a 2.5 XYZ @1.1", "10:00 fill b 2 call @1.1");
    }

    @Test
    void takingTheAskLeavesTheBid() {
        Story story = realistic()
                .quote("10:00", "XYZ", 9.99, 50, 10, 50)
                .place("10:00", "a", "market", 50, "XYZ")
                .place("10:00", "b", "market", -50, "XYZ");

        assertThat(story.tell()).containsExactly("10:00 fill a 50 XYZ @10", "10:00 fill b -50 XYZ @9.99");
    }

    @Test
    void aLimitThatTheFirstBarOpensWithinGetsThatOpen() {
        Story story = realistic()
                .bar("03-04 16:00", 11)
                .place("08:00", "a", "limit", 10, "XYZ", "'limitPrice':10")
                .quote("09:30:30", "XYZ", 10.1, 10.2)
                .bar("09:31", 9.5);

        assertThat(story.tell()).containsExactly("09:31 fill a 10 XYZ @9.5");
    }

    @Test
    void aLimitIsKnownToRestOnceATradeIsBeyondIt() {
        DoubleFunction<List<String>> afterATradeAt = price -> realistic()
                .trade("10:00", "XYZ", price, 100)
                .place("10:00", "a", "limit", 10, "XYZ", "'limitPrice':10")
                .trade("10:01", "XYZ", 9.5, 100)
                .tell();

        assertThat(afterATradeAt.apply(10.5)).containsExactly("10:01 fill a 10 XYZ @10");
        assertThat(afterATradeAt.apply(9.8)).containsExactly("10:01 fill a 10 XYZ @9.5");
    }

    @Test
    void aStockWithoutTradesIsStoppedByTheSideThatItWouldTake() {
        Story story = realistic()
                .quote("10:00", "XYZ", 10, 10.1)
                .place("10:00", "a", "stop_market", 10, "XYZ", "'stopPrice':10.5")
                .quote("10:01", "XYZ", 10.4, 10.5);

        assertThat(story.tell()).containsExactly("10:01 fill a 10 XYZ @10.5");
    }

    @Test
    void assumedLevelsEndAboveZero() {
        Story story = realistic("'fill':{'model':'liquidity','assumedDepth':true}")
                .holding("XYZ", 1000, 1)
                .quote("10:00", "XYZ", 0.02, 100, 0.06, 100)
                .place("10:00", "a", "market", -1000, "XYZ");

        assertThat(story.tell()).containsExactly("10:00 fill a -100 XYZ @0.02", "10:00 fill a -100 XYZ @0.01");
    }
}
