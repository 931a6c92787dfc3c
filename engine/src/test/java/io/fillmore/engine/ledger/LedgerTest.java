package io.fillmore.engine.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.instrument.Declaration;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.state.MemoryStorage;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.InvalidInput;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgerTest {
    private static final Instant NOW = Instant.parse("2024-03-05T15:00:00Z");

    private final Market market = new Market(new MemoryStorage());
    private final List<AccountEvent> events = new ArrayList<>();
    private final Ledger ledger = new Ledger(new MemoryStorage(), market, events::add, position -> {});

    @Test
    void aResetReplacesPositionsAndCarriesOnCounting() {
        open("OLD");
        assertThat(ledger.nextOrderNumber("a")).isEqualTo(1);
        open("NEW");

        assertThat(ledger.positions("a")).extracting(Position::symbol).containsExactly("NEW");
        assertThat(events).containsExactly(new AccountEvent("a", NOW, 1, new Activity.AccountReset(Decimals.HUNDRED)));
        assertThat(ledger.nextOrderNumber("a")).isEqualTo(2);
    }

    @Test
    void eachChangedAccountIsGivenOnce() {
        open("XYZ");

        assertThat(ledger.find("a")).isPresent();
        assertThat(ledger.drainChanged()).containsExactly("a");
        assertThat(ledger.drainChanged()).isEmpty();
    }

    @Test
    void aFutureThatExpiresPaysItsLastGain() {
        market.apply(new MarketEvent.Declared(
                "ESH24",
                NOW,
                Declaration.future("ES", BigDecimal.valueOf(50), BigDecimal.ONE, LocalDate.of(2024, 3, 15))));
        open("ESH24");
        ledger.record("a", new Activity.FutureExpired("ESH24", BigDecimal.ONE, BigDecimal.valueOf(12)), NOW);

        assertThat(ledger.positions("a")).isEmpty();
        assertThat(ledger.balance("a").cash()).isEqualByComparingTo("200");
    }

    private void open(String held) {
        var position = new AccountSpec.Opening(held, BigDecimal.ONE, BigDecimal.TEN);
        ledger.open("a", AccountSpec.of(Decimals.HUNDRED, null, null, List.of(position), null), NOW);
    }

    @ParameterizedTest
    @CsvSource({"0, 10, 20", "10, 10, 15", "10, -5, 10", "10, -15, 20", "-10, -30, 17.5"})
    void theAveragePriceMovesOnlyWithWhatIsOpened(BigDecimal held, BigDecimal traded, BigDecimal average) {
        var position = new Position("a", "XYZ", held, BigDecimal.TEN, BigDecimal.ZERO);

        assertThat(position.after(traded, BigDecimal.valueOf(20)).averagePrice())
                .isEqualByComparingTo(average);
    }

    @Test
    void anAccountsNameCannotLeadOutOfAPathOrAKey() {
        assertThat(AccountNames.check("demo-1.a_b")).isEqualTo("demo-1.a_b");
        for (String name : List.of("", "..", "a/b", "a|b", "a".repeat(65))) {
            assertThatThrownBy(() -> AccountNames.check(name)).isInstanceOf(InvalidInput.class);
        }
    }
}
