package io.fillmore.engine.margin.finra;

import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.engine.margin.Holdings;
import io.fillmore.engine.margin.Strategy;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An account with more series than are searched has only this grouping. */
class QuickGroupingTest {
    private final QuickGrouping quickly = new QuickGrouping(new FinraRates(BigDecimal.valueOf(2)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 C100, -1 C105                | 0
            -1 C100, 1 C110                | 1000
            -1 C100, 1 C130                | 2200
            -1 C100, 1 C100 later          | 0
            -1 C100, 1 C110, 1 C100 later  | 0
            100 stock, -1 C105             | 2500
            100 stock, -1 C105, 1 C115     | 2500
            -1 C105, -1 C130, -1 P95       | 3100
            -1 C105, -1 P70, -1 P95        | 2800
            """)
    void findsTheLeastForTheUsualStrategies(String held, BigDecimal maintenance) {
        assertThat(Strategy.maintenanceOf(quickly.of(Holdings.of(held)))).isEqualByComparingTo(maintenance);
    }
}
