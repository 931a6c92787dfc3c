package io.fillmore.backtest.rules;

import static io.fillmore.backtest.Story.CALL;
import static io.fillmore.backtest.Story.lean;
import static io.fillmore.backtest.Story.realistic;
import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.backtest.Story;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each condition of an early assignment, just met and just missed. The short call has a strike of 100, and expires on 8 March. */
class EarlyAssignmentTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # model      | style    | day   | bid   | ask   | call's bid | assigned
            default      | american | 03-05 | 110   | 110   | 9          | true
            default      | american | 03-05 | 105   | 105   | 4          | false
            default      | american | 03-05 | 108   | 112   | 9          | false
            default      | european | 03-05 | 110   | 110   | 9          | false
            default      | european | 03-08 | 110   | 110   | 9          | true
            rational     | european | 03-08 | 110   | 110   | 9          | false
            in_the_money | american | 03-05 | 101   | 101   | 9          | true
            in_the_money | american | 03-05 | 100   | 100   | 9          | false
            in_the_money | european | 03-05 | 110   | 110   | 9          | false
            in_the_money | european | 03-08 | 110   | 110   | 9          | true
            """)
    void atTheHourlyScan(
            String model, String style, String day, double bid, double ask, double callsBid, boolean assigned) {
        Story story = lean("'assignment':'" + model + "'")
                .holding(CALL, -1, 2)
                .event(day + " 10:30", "instrument", CALL, "'assetClass':'option','style':'" + style + "'")
                .quote(day + " 10:59", "XYZ", bid, ask)
                .quote(day + " 10:59", CALL, callsBid, callsBid + 2)
                .until(day + " 11:01");

        assertThat(story.run().named("assignment")).hasSize(assigned ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # quoted | bid | ask  | last trade | assigned
            15:58    | 9.5 | 10.5 | 11         | true
            15:58    | 9.6 | 10.6 | 9          | false
            14:00    | 9.5 | 10.5 | 9          | false
            """)
    void overnightByTheMidpointAtTheClose(String quoted, double bid, double ask, double lastTrade, boolean assigned) {
        Story story = realistic()
                .holding(CALL, -1, 2)
                .trade(quoted, "XYZ", 110, 100)
                .quote(quoted, CALL, bid, ask)
                .trade(quoted + ":30", CALL, lastTrade, 1)
                .trade("15:59", "XYZ", 110, 100)
                .until("03-06 01:00");

        assertThat(story.run().named("assignment")).hasSize(assigned ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-06, 0.51, true",
        "2024-03-06, 0.50, false",
        "2024-03-07, 0.51, false",
        "2024-03-05, 0.51, false"
    })
    void forADividendThatGoesExTomorrowAndExceedsTheTimeValue(String exDate, String amount, boolean assigned) {
        Story story = realistic()
                .holding(CALL, -1, 2)
                .event("10:00", "dividend", "XYZ", "'amount':%s,'exDate':'%s'".formatted(amount, exDate))
                .trade("15:59", "XYZ", 103, 100)
                .quote("15:59", CALL, 3.5, 3.7)
                .until("03-06 01:00");

        assertThat(story.run().named("assignment")).hasSize(assigned ? 1 : 0);
    }
}
