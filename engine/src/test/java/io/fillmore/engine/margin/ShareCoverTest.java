package io.fillmore.engine.margin;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShareCoverTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # held             | open orders              | spare shares
            300 stock          | -100 stock; -200 stock   | 0
            300 stock, -1 C105 | -1 C110                  | 100
            # An OCO group takes what its worst member would.
            300 stock          | -100 stock or -200 stock | 100
            300 stock          | -1 C105 or -50 stock     | 200
            300 stock          | 100 stock or -100 stock  | 200
            # What is not yet bought covers nothing.
            100 stock          | 100 stock                | 100
            100 stock          | 1 C105, -1 C110; -1 C105 | -100
            # A long call can be sold only once.
            1 C105             | -1 C105                  | 0
            1 C105             | -1 C105; -1 C105         | -100
            """)
    void openOrdersTieUpTheSharesThatTheyMayDeliver(String held, String open, BigDecimal spare) {
        List<Claim> claims =
                Stream.of(open.split("; ", -1)).map(ShareCoverTest::claim).toList();

        assertThat(ShareCover.leftBy(Holdings.of(held), claims).spare()).isEqualByComparingTo(spare);
    }

    private static Claim claim(String alternatives) {
        return Stream.of(alternatives.split(" or ", -1))
                .map(legs -> new Claim(List.of(Holdings.of(legs))))
                .reduce(Claim::or)
                .orElseThrow();
    }
}
