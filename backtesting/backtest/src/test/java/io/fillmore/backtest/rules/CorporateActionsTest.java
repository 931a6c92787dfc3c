package io.fillmore.backtest.rules;

import static io.fillmore.backtest.Story.lean;
import static io.fillmore.backtest.Story.realistic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fillmore.backtest.Story;
import io.fillmore.backtest.Told;
import io.fillmore.engine.value.InvalidInput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CorporateActionsTest {
    private static final String APRIL_CALL = "XYZ240419C00050000";
    private static final String MIDNIGHT = "03-06 00:00";

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 16) * 6);
    }

    /** Options are priced at their intrinsic value, which is all that is left of one that settles in cash. */
    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("seeded")
    void anActionAtUnchangedValueChangesEquityOnlyByItsRounding(long seed) {
        var random = new Random(seed);
        Story story = (random.nextBoolean() ? realistic("'assignment':'none'") : lean("'assignment':'none'"))
                .account("'cash':1000000")
                .holding("XYZ", random.nextInt(4001) / 4.0 - 500.1, 37)
                .trade("15:59", "XYZ", 60, 100);
        for (String series : List.of("C00040000", "C00055500", "P00065000", "P00072250")) {
            double intrinsic = Math.abs(60 - Integer.parseInt(series.substring(1)) / 1000.0);
            story.holding("XYZ240419" + series, random.nextInt(9) - 4, 2)
                    .trade("15:59", "XYZ240419" + series, intrinsic, 1);
        }
        BigDecimal before = story.until("23:00").run().summary().path("equity").decimalValue();
        switch ((int) (seed % 8)) {
            case 0 ->
                story.event(
                        MIDNIGHT,
                        "split",
                        "XYZ",
                        "'ratio':"
                                + List.of("2", "1.5", "1.25", "1.3333333333333333", "1.998")
                                        .get(random.nextInt(5)));
            case 1 ->
                story.event(
                        MIDNIGHT,
                        "split",
                        "XYZ",
                        "'ratio':"
                                + List.of("0.5", "0.125", "0.3333333333333333", "0.004")
                                        .get(random.nextInt(4)));
            case 2 -> story.event(MIDNIGHT, "merger", "XYZ", "'cash':60");
            case 3 ->
                story.event(MIDNIGHT, "merger", "XYZ", "'cash':18.375,'newSymbol':'ABC','ratio':0.333,'price':125");
            case 4 -> story.event(MIDNIGHT, "spin_off", "XYZ", "'newSymbol':'ABC','ratio':0.137,'price':31.07");
            case 5 -> story.event(MIDNIGHT, "symbol_change", "XYZ", "'newSymbol':'ABC'");
            case 6 -> story.event(MIDNIGHT, "delisting", "XYZ", "");
            default ->
                story.event("09:00", "dividend", "XYZ", "'amount':3,'special':true,'exDate':'2024-03-06'")
                        .trade("03-06 04:00", "XYZ", 57, 100);
        }
        if (seed % 8 != 2 && seed % 8 != 6) {
            story.event("03-06 05:00", "split", seed % 8 == 3 || seed % 8 == 5 ? "ABC" : "XYZ", "'ratio':1.5");
        }
        Told told = story.until("03-06 06:00").run();
        assertThat(told.summary().path("equity").decimalValue()).isCloseTo(before, within(new BigDecimal("0.1")));
        assertThat(Told.restarting(story.scenario())).isEqualTo(told);
    }

    @Test
    void laterActionsChangeOnlyTheDeliverableWhicheverStockTheyAreIn() {
        Story story = realistic()
                .holding("XYZ240308C00050000", 1, 3)
                .trade("15:59", "XYZ", 60, 100)
                .event(MIDNIGHT, "spin_off", "XYZ", "'newSymbol':'NEW','ratio':0.25,'price':20")
                .event("03-07 00:00", "split", "NEW", "'ratio':2")
                .event("03-08 00:00", "merger", "XYZ", "'cash':55")
                .until("03-09 01:00");
        assertThat(story.tell())
                .containsExactly(
                        "03-06 00:00 corporate_action spin_off 1 XYZ240308C00050000 to 1 XYZ1240308C00050000",
                        "03-07 00:00 split 1 XYZ1240308C00050000 to 1 XYZ1240308C00050000",
                        "03-08 00:00 corporate_action merger 1 XYZ1240308C00050000 to 1 XYZ1240308C00050000",
                        "03-09 00:00 exercise stale_underlying_price 1 XYZ1240308C00050000 delivers 50");
        assertThat(story.run().figure("cash")).isEqualTo("100500");
    }

    @Test
    void aDeclaredDeliverableDecidesMoneynessAndIsDelivered() {
        Told told = lean().holding("OLD1240308P00050000", 2, 1)
                .event(
                        "09:00",
                        "instrument",
                        "OLD1240308P00050000",
                        "'assetClass':'option','deliverable':[{'symbol':'NEW','quantity':10},{'symbol':'OLD','quantity':100}],'deliverableCash':25")
                .trade("03-08 15:59", "OLD", 40, 100)
                .trade("03-08 15:59", "NEW", 30, 100)
                .until("03-09 01:00")
                .run();
        assertThat(told.named("exercise").toString())
                .contains(
                        "\"deliveredQuantity\":-200,\"alsoDelivered\":[{\"symbol\":\"NEW\",\"quantity\":-20}],\"cash\":9950,\"underlyingPrice\":43.25");
    }

    @Test
    void anOvernightNoticeFollowsItsContractAndComesBeforeTheDividend() {
        Supplier<Story> picked = () -> realistic()
                .holding(APRIL_CALL, -1, 5)
                .trade("15:59", "XYZ", 60, 100)
                .quote("15:59", APRIL_CALL, 9.9, 10.1)
                .until("03-06 01:00");
        assertThat(picked.get().event(MIDNIGHT, "split", "XYZ", "'ratio':2").tell())
                .endsWith("03-06 00:00 assignment 2 XYZ240419C00025000 delivers -200");
        assertThat(picked.get()
                        .event("09:00", "dividend", "XYZ", "'amount':1,'special':true,'exDate':'2024-03-06'")
                        .tell())
                .containsExactly(
                        "03-06 00:00 assignment 1 " + APRIL_CALL + " delivers -100",
                        "03-06 00:00 cash dividend XYZ -100");
    }

    @Test
    void aSpecialDividendAboveTheStrikeAddsCashAndAnOrdinaryOneIsPaidToo() {
        Story story = lean().holding("XYZ", 10, 9)
                .holding("XYZ240308C00002000", 1, 7)
                .trade("15:59", "XYZ", 9, 100)
                .event("09:00", "dividend", "XYZ", "'amount':3,'special':true,'exDate':'2024-03-06'")
                .event("09:00", "dividend", "XYZ", "'amount':0.1,'exDate':'2024-03-06'")
                .until("03-09 01:00");
        assertThat(story.tell())
                .contains(
                        "03-06 00:00 cash dividend XYZ 30",
                        "03-06 00:00 cash dividend XYZ 1",
                        "03-09 00:00 exercise stale_underlying_price 1 XYZ1240308C00002000 delivers 100");
        assertThat(story.run().figure("cash")).isEqualTo("100131");
    }

    @Test
    void aRenamedStockKeepsItsLenderAndItsDividendAndTheOldSymbolCanBeListedAgain() {
        Story story = realistic("'borrowCost':'none'")
                .holding("XYZ", 10, 9)
                .quote("10:00", "XYZ", 9, 9)
                .event("09:00", "borrow", "XYZ", "'available':0")
                .event("09:00", "dividend", "XYZ", "'amount':1,'exDate':'2024-03-06'")
                .event(MIDNIGHT, "symbol_change", "XYZ", "'newSymbol':'ABC'")
                .place("03-06 10:00", "short", "market", -11, "ABC")
                .quote("03-06 10:00", "XYZ", 5, 5)
                .place("03-06 10:00", "gone", "market", 1, "XYZ")
                .event("03-06 10:01", "instrument", "XYZ", "'assetClass':'equity'")
                .place("03-06 10:01", "back", "market", 1, "XYZ");
        assertThat(story.tell())
                .endsWith(
                        "03-06 00:00 cash dividend ABC 10",
                        "03-06 10:00 rejected short exceeds_shortable_quantity",
                        "03-06 10:00 rejected gone instrument_expired",
                        "03-06 10:01 fill back 1 XYZ @5");
    }

    @Test
    void anOrderOnItsWayToTheMarketDoesNotOutlastASplit() {
        assertThat(realistic("'fill':{'model':'liquidity','latency':'PT5S'}")
                        .quote("10:00", "XYZ", 100, 100)
                        .place("10:00", "a", "limit", 1, "XYZ", "'limitPrice':90")
                        .event("10:00:02", "split", "XYZ", "'ratio':2")
                        .until("10:01")
                        .tell())
                .containsExactly("10:00:05 canceled a corporate_action");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            split         | 'ratio':0                                   | ratio: must be above zero
            merger        | 'newSymbol':'xyz','ratio':1,'price':1       | newSymbol: must differ
            merger        | 'newSymbol':'ABC','price':1                 | ratio: is required
            merger        | 'newSymbol':'SPX','ratio':1,'price':1       | newSymbol: SPX is not a stock
            spin_off      | 'newSymbol':'ABC','ratio':2,'price':30      | price: times the ratio
            delisting     | 'price':-1                                  | price: must not be negative
            price_band    | 'lower':55,'upper':45                       | upper: must be above lower
            trade         | 'price':-1                                  | market[1].price: must be above zero
            """)
    void anEventThatMakesNoSenseNamesItsField(String type, String fields, String fault) {
        assertThatThrownBy(() -> lean().trade("10:00", "XYZ", 50, 100)
                        .event("11:00", type, "XYZ", fields)
                        .run())
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining(fault);
    }
}
