package io.fillmore.engine.margin;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveringTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # held             | the cover that it ties up
            250 stock, -3 C105 | 200
            -100 stock, -1 P95 | -100
            3 C100, -2 C105    | 2
            100 stock, -1 P95  |
            -100 stock, -1 C95 |
            99 stock, -1 C105  |
            1 P100, -1 C105    |
            """)
    void aShortOptionTiesUpWhatCouldDeliverForIt(String held, BigDecimal cover) {
        assertThat(Covering.among(Holdings.of(held)).stream().map(Covering::quantity))
                .containsExactlyElementsOf(Stream.ofNullable(cover).toList());
    }
}
