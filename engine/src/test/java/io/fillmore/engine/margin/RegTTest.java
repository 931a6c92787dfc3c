package io.fillmore.engine.margin;

import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stock is at 100, every option at 2, and the leverage is 2. */
class RegTTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 stock                         | OUTRIGHT                   | 5000 | 5000
            1 C100                            | LONG_OPTION                | 0    | 0
            -1 C105                           | NAKED_OPTION               | 1700 | 1700
            -1 C130                           | NAKED_OPTION               | 1200 | 1200
            -1 P80                            | NAKED_OPTION               | 1000 | 1000
            1 C100, -1 C105                   | DEBIT_SPREAD               | 0    | 0
            -2 P100, 2 P95                    | CREDIT_SPREAD              | 1000 | 1000
            1 C95, -2 C100, 1 C105            | BUTTERFLY                  | 0    | 0
            -1 C95, 2 C100, -1 C105           | DEBIT_SPREAD CREDIT_SPREAD | 500  | 500
            1 P90, -1 P95, -1 C105, 1 C115    | IRON_CONDOR                | 1000 | 1000
            1 P90, -1 P100, -1 C100, 1 C105   | IRON_CONDOR                | 1000 | 1000
            -1 C100, -1 P95                   | SHORT_STRADDLE             | 2400 | 2400
            -2 C100, -1 P95, -1 P90           | SHORT_STRADDLE SHORT_STRADDLE | 4800 | 4800
            2 P90, -2 P95, -1 C105, -1 C106, 2 C115        | IRON_CONDOR IRON_CONDOR     | 1900 | 1900
            1 P90, -1 P95, -1 C105 later, 1 C115 later     | CREDIT_SPREAD CREDIT_SPREAD | 1500 | 1500
            1 P85, 1 P90, -1 P94, -1 P95, -2 C105, 2 C110  | IRON_CONDOR IRON_CONDOR     | 1500 | 1500
            -1 C100, 1 C100 later             | CALENDAR_SPREAD            | 0    | 0
            1 C100, -1 C100 later             | LONG_OPTION NAKED_OPTION   | 2200 | 2200
            100 stock, -1 C95                 | COVERED_CALL               | 5160 | 5250
            -100 stock, -1 P105               | COVERED_PUT                | 5500 | 5500
            100 stock, 1 P95                  | PROTECTIVE_PUT             | 5000 | 1450
            -100 stock, 1 C105                | PROTECTIVE_CALL            | 5000 | 1550
            150 stock, -2 C105                | COVERED_CALL OUTRIGHT NAKED_OPTION | 9360 | 9200
            """)
    void recognises(String positions, String kinds, BigDecimal initial, BigDecimal maintenance) {
        List<Strategy> found =
                new RegT(BigDecimal.valueOf(2)).margin(Holdings.of(positions)).strategies();

        assertThat(found.stream().map(strategy -> strategy.kind().name()))
                .containsExactlyInAnyOrder(kinds.split(" ", -1));
        assertThat(Decimals.sum(found, strategy -> strategy.total().initial())).isEqualByComparingTo(initial);
        assertThat(Decimals.sum(found, strategy -> strategy.total().maintenance()))
                .isEqualByComparingTo(maintenance);
    }
}
