package io.fillmore.engine.margin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fillmore.engine.event.Refusal;
import io.fillmore.engine.margin.finra.Finra;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The free margin that an order needs, at a leverage of 2 and without fees. Open orders stand apart by semicolons, and
 * the alternatives of a group by "or".
 */
class NeedsTest {
    private static final BigDecimal LEVERAGE = BigDecimal.valueOf(2);
    private static final BigDecimal AMPLE = BigDecimal.valueOf(100_000);
    private static final BigDecimal BELOW_THE_MINIMUM = BigDecimal.valueOf(1500);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # held            | order      | needs
                              | 100 stock  | 5000
            100 stock         | -50 stock  | 0
            100 stock         | -300 stock | 5000
            1 C100            | -1 C105    | 0
            1 C105            | -1 C100    | 500
            100 stock         | -1 C95     | 160
            200 stock, -1 C95 | -1 C95     | 70
            100 stock, -1 C95 | -1 P80     | 1000
            1 C100, -1 C105   | -1 C100    | 1700
            1 C110, -1 C100   | 1 C105     | 0
            """)
    void underRegT(String held, String order, BigDecimal needs) {
        assertThat(need(new RegT(LEVERAGE), held, null, order, null, AMPLE).margin())
                .isEqualByComparingTo(needs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # held             | open               | order      | limit | needs
                               |                    | 100 stock  |       | 5000
                               |                    | 100 stock  | 80    | 4000
                               |                    | 100 stock  | 120   | 5000
                               |                    | -100 stock | 80    | 5000
            -1 C105            |                    | 1 C105     |       | 0
            1 C100, -1 C105    |                    | 1 C105     |       | 0
            100 stock, -1 C105 |                    | -100 stock |       | 0
            1 C100, -1 C105    |                    | -1 C100    |       | 1500
            1 C100             |                    | -1 C105    |       | 0
            1 C100             | -1 C100            | -1 C105    |       | 1500
            2 C100             | -1 C100; -1 C100   | -1 C105    |       | 1500
            1 C100             | -1 C100, 1 C130    | -1 C105    |       | 1500
            1 C100             | 1 P90 or -1 C100   | -1 C105    |       | 1500
                               | 1 C100             | -1 C105    |       | 1500
                               | 1 C100, 1 P100     | -1 C105    |       | 1500
                               | 100 stock          | -1 C105    |       | 1500
            100 stock          | -100 stock         | -1 C105    |       | 1500
            100 stock          | -100 stock, 1 C130 | -1 C105    |       | 1500
            100 stock          | -100 stock         | -100 stock |       | 5000
            -1 C105            | 1 C105             | 1 C105     |       | 200
            -1 C105            | 100 stock          | 100 stock  |       | 5000
            """)
    void underFinra(String held, String open, String order, BigDecimal limit, BigDecimal needs) {
        assertThat(need(new Finra(LEVERAGE), held, open, order, limit, AMPLE).margin())
                .isEqualByComparingTo(needs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # held   | order            | limit | reserves
                     | 15 stock         |       | 1500
                     | 16 stock         | 90    | 1440
                     | 1 C100, -1 C105  |       | 0
            10 stock | -10 stock, 1 C90 |       | 0
            """)
    void belowFinrasMinimumAPurchaseReservesItsWholeCost(
            String held, String order, BigDecimal limit, BigDecimal reserves) {
        assertThat(need(new Finra(LEVERAGE), held, null, order, limit, BELOW_THE_MINIMUM)
                        .reserve())
                .isEqualByComparingTo(reserves);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                               | 16 stock   | Borrowing the rest
                               | -1 stock   | A short sale or a naked option
            100 stock, -1 C105 | -100 stock | A short sale or a naked option
            """)
    void belowFinrasMinimumNothingIsLent(String held, String order, String refusal) {
        assertThatThrownBy(() -> need(new Finra(LEVERAGE), held, null, order, null, BELOW_THE_MINIMUM))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(refusal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # held            | open    | order     | needs
                              |         | 10 stock  | 1000
                              |         | -1 P80    | 7800
            100 stock         |         | -1 C105   | 0
            100 stock, 1 C110 | -1 C110 | -1 C105   | 0
            100 stock, -1 C105|         | 1 C105    | 0
            1 future          |         | -1 future | 0
            """)
    void inACashAccount(String held, String open, String order, BigDecimal needs) {
        assertThat(need(cash(), held, open, order, null, AMPLE).margin()).isEqualByComparingTo(needs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                               |                      | 1 future | cannot hold futures
            100 stock          | -1 C110              | -1 C105  | uncovered calls
            100 stock, 1 C110  | -1 C110; -1 C110     | -1 C105  | uncovered calls
            100 stock          | 1 C110; -1 C110      | -1 C105  | uncovered calls
            100 stock          | 1 C110 or -100 stock | -1 C105  | uncovered calls
            100 stock, -1 C110 | 1 C110               | -1 C105  | uncovered calls
            """)
    void whatACashAccountRefuses(String held, String open, String order, String refusal) {
        assertThatThrownBy(() -> need(cash(), held, open, order, null, AMPLE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(refusal);
    }

    @Test
    void aCashAccountPaysForItsSharesAndSecuresItsPuts() {
        Margin margin = cash().margin(Holdings.of("10 stock, 1 C100, -1 P80"));
        assertThat(margin.initial()).isEqualByComparingTo("9000");
        assertThat(margin.committed()).isEqualByComparingTo("8000");
    }

    private static MarginRules cash() {
        return new CashAccountRules(new Finra(BigDecimal.ONE));
    }

    private static Need need(
            MarginRules rules, String held, String open, String order, BigDecimal limit, BigDecimal equity) {
        List<Holding> legs = Holdings.of(order);
        List<Claim> claims = Stream.ofNullable(open)
                .flatMap(all -> Stream.of(all.split("; ", -1)))
                .map(group -> new Claim(
                        Stream.of(group.split(" or ", -1)).map(Holdings::of).toList()))
                .toList();
        var cost = new Cost(
                Decimals.sum(legs, Holding::value),
                Decimals.sum(legs, leg -> leg.isOption() ? leg.value() : BigDecimal.ZERO),
                limit,
                BigDecimal.ZERO);
        return rules.need(new Proposal(
                legs,
                List.of(),
                cost,
                false,
                List.of(),
                () -> claims,
                new Proposal.Backing(Holdings.of(held), rules::margin, equity, equity)));
    }
}
