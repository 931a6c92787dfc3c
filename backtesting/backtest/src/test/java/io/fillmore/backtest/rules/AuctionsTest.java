package io.fillmore.backtest.rules;

import static io.fillmore.backtest.Story.lean;
import static io.fillmore.backtest.Story.realistic;
import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.backtest.Story;
import io.fillmore.backtest.Told;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Orders on open and on close, when the auction is not as usual. */
class AuctionsTest {
    @Test
    void aPrintBeyondItsLimitCancelsTheOrder() {
        Story story = realistic()
                .trade("10:00", "XYZ", 10, 500)
                .place("10:00", "low", "market_on_close", 10, "XYZ", "'limitPrice':9.99")
                .place("10:00", "at", "market_on_close", 10, "XYZ", "'limitPrice':10")
                .print("16:00", "close", 10, 500);

        assertThat(story.tell()).containsExactly("16:00 canceled low", "16:00 fill at 10 XYZ @10");
    }

    @Test
    void withoutMarketRulesTheOrdersStillShareThePrint() {
        Story story = realistic("'marketRules':'none'").trade("10:00", "XYZ", 10, 500);
        Stream.of("a", "b", "c").forEach(id -> story.place("10:00", id, "market_on_close", 60, "XYZ"));

        assertThat(story.print("16:00", "close", 10, 100).tell())
                .containsExactly(
                        "16:00 fill a 60 XYZ @10", "16:00 fill b 40 XYZ @10", "16:00 canceled b", "16:00 canceled c");
    }

    @Test
    void withoutMarketRulesOrAPrintTheCloseIsTheLastTrade() {
        Story story = realistic("'marketRules':'none'")
                .trade("10:00", "XYZ", 10, 5)
                .place("10:00", "a", "market_on_close", 60, "XYZ")
                .until("16:05");

        assertThat(story.tell()).containsExactly("16:00 fill a 60 XYZ @10");
    }

    @Test
    void withoutAPrintOrQuotesTheOpenIsTheLastTradeUpToItsSize() {
        Told told = realistic()
                .trade("03-04 15:00", "XYZ", 10, 500)
                .place("08:00", "a", "market_on_open", 100, "XYZ")
                .trade("09:31:01", "XYZ", 10.1, 40)
                .run();

        assertThat(told.lines()).containsExactly("09:31:01 fill a 40 XYZ @10.1", "09:31:01 canceled a no_auction");
        assertThat(told.named("fill").get(0).at("/basis/rule").asText())
                .startsWith("on open, without an official print");
    }

    @Test
    void withoutAPrintTheCloseIsTheFarSideUpToAShareOfTheBar() {
        Story story = realistic()
                .bar("10:00", 10)
                .place("10:00", "a", "market_on_close", 1500, "XYZ")
                .quote("15:59:59", "XYZ", 10, 50, 10.02, 50)
                .bar("16:00", 10.01);

        assertThat(story.tell()).containsExactly("16:00 fill a 1000 XYZ @10.02", "16:00 canceled a no_auction");
    }

    @Test
    void withNeitherAPrintNorAUsablePriceTheAuctionIsMissed() {
        Story story = realistic()
                .bar("10:00", 10)
                .place("10:00", "a", "market_on_close", 10, "XYZ")
                .quote("15:59:59", "XYZ", 10.05, 10)
                .until("16:05");

        assertThat(story.tell()).containsExactly("16:00 canceled a no_auction");
    }

    @Test
    void aStockThatOpensLateFillsAtItsReopeningPrint() {
        Story story = realistic()
                .trade("03-04 15:00", "XYZ", 10, 500)
                .place("08:00", "a", "market_on_open", 100, "XYZ")
                .event("09:00", "halt", "XYZ", "")
                .event("10:15", "resume", "XYZ", "")
                .print("10:15:01", "reopen", 12, 5000);

        assertThat(story.tell()).containsExactly("10:15:01 fill a 100 XYZ @12");
    }

    @Test
    void withNeitherAPrintNorAUsablePriceTheOpenIsMissed() {
        Story story = realistic()
                .quote("03-04 15:00", "XYZ", 10, 10.02)
                .place("08:00", "a", "market_on_open", 100, "XYZ")
                .quote("09:31:01", "XYZ", 10.05, 10)
                .until("16:05");

        assertThat(story.tell()).containsExactly("09:31:01 canceled a no_auction");
    }

    @Test
    void aStockThatOpensLateWithoutAPrintFillsAtItsFirstQuote() {
        Story story = realistic()
                .quote("03-04 15:00", "XYZ", 10, 10.02)
                .place("08:00", "a", "market_on_open", 100, "XYZ")
                .event("09:00", "halt", "XYZ", "")
                .event("10:15", "resume", "XYZ", "")
                .quote("10:16:01", "XYZ", 12, 500, 12.02, 500);

        assertThat(story.tell()).containsExactly("10:16:01 fill a 100 XYZ @12.02");
    }

    @Test
    void whereDataGoesOnAfterTheCloseLeanWaitsAMinuteForThePrint() {
        Supplier<Story> placed = () -> lean().event("10:00", "coverage", "XYZ", "'extendedHours':true")
                .trade("10:00", "XYZ", 10, 500)
                .place("10:00", "a", "market_on_close", 10, "XYZ");

        assertThat(placed.get().print("16:00:30", "close", 10.2, 500).tell())
                .containsExactly("16:00:30 fill a 10 XYZ @10.2");
        assertThat(placed.get().until("16:01").tell()).containsExactly("16:01 fill a 10 XYZ @10");
    }

    @Test
    void yesterdaysClosingPrintIsNotTodays() {
        Story story = lean().trade("03-04 15:59", "XYZ", 9, 500)
                .print("03-04 16:00", "close", 9, 500)
                .trade("08:00", "XYZ", 10, 500)
                .place("10:00", "a", "market_on_close", 10, "XYZ")
                .until("16:05");

        assertThat(story.tell()).containsExactly("16:00 fill a 10 XYZ @10");
    }

    @Test
    void leansStockModelFallsBackOnQuotesAtBothBells() {
        Story story = lean("'fill':'equity'")
                .quote("03-04 15:00", "XYZ", 9, 9.1)
                .place("08:00", "open", "market_on_open", 10, "XYZ")
                .place("08:00", "close", "market_on_close", 10, "XYZ")
                .quote("09:31", "XYZ", 10, 10.1)
                .until("16:05");

        assertThat(story.tell()).containsExactly("09:31 fill open 10 XYZ @10.1", "16:00 fill close 10 XYZ @10.1");
    }
}
