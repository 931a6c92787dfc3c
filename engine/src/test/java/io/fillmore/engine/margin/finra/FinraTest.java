package io.fillmore.engine.margin.finra;

import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.engine.instrument.Instruments;
import io.fillmore.engine.margin.Holding;
import io.fillmore.engine.margin.Margin;
import io.fillmore.engine.margin.MarginRules;
import io.fillmore.engine.margin.RegT;
import io.fillmore.engine.state.MemoryStorage;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Random small portfolios on a stock at 100, against a search that shares no code with the engine's. Amounts are cents. */
class FinraTest {
    private static final int SPOT = 100;
    private static final List<String> EXPIRIES = List.of("240419", "240517");

    private final Instruments instruments = new Instruments(new MemoryStorage());
    private final Finra finra = new Finra(BigDecimal.valueOf(2));

    private record Contract(int expiry, boolean call, int strike, boolean isShort) {
        long intrinsic(int price) {
            return 100L * Math.max(0, call ? price - strike : strike - price);
        }

        long outOfTheMoney() {
            return 100L * Math.max(0, call ? strike - SPOT : SPOT - strike);
        }

        long premium() {
            return intrinsic(SPOT) + 150 + 100L * expiry;
        }

        long naked() {
            return premium() + Math.max(20L * SPOT - outOfTheMoney(), 10L * (call ? SPOT : strike));
        }

        boolean offsets(Contract other) {
            return equals(new Contract(other.expiry, other.call, other.strike, !other.isShort));
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 16));
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "4, 4", "10, 4"})
    void leverageIsAtMostWhatMaintenanceAllows(BigDecimal set, BigDecimal allowed) {
        assertThat(finra.leverage(set)).isEqualByComparingTo(allowed);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRequirementIsTheLeastOverAllGroupings(long seed) {
        var random = new Random(seed);
        for (int round = 0; round < 60; round++) {
            List<Contract> contracts = portfolio(random, 1 + random.nextInt(8));
            int lots = random.nextInt(5) - 2;
            Margin margin = finra.margin(holdings(contracts, lots, 1));
            assertThat(margin.maintenance())
                    .as("to keep %s and %d lots", contracts, lots)
                    .isEqualByComparingTo(BigDecimal.valueOf(least(contracts, lots, false)));
            assertThat(margin.initial())
                    .as("to open %s and %d lots", contracts, lots)
                    .isEqualByComparingTo(BigDecimal.valueOf(least(contracts, lots, true)));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void addingALongOptionNeverRaisesIt(long seed) {
        var random = new Random(seed);
        for (int round = 0; round < 30; round++) {
            List<Contract> contracts = portfolio(random, 1 + random.nextInt(11));
            List<Holding> held = holdings(contracts, random.nextInt(5) - 2, 1 + random.nextInt(500));
            Contract bought = contract(random, false);
            if (contracts.stream().noneMatch(bought::offsets)) {
                Margin before = finra.margin(held);
                Margin after =
                        finra.margin(Holding.combine(held, holdings(List.of(bought), 0, 1 + random.nextInt(700))));
                assertThat(after.maintenance())
                        .as("%s, then %s", held, bought)
                        .isLessThanOrEqualTo(before.maintenance());
                assertThat(after.initial()).as("%s, then %s", held, bought).isLessThanOrEqualTo(before.initial());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aGroupingUsesEveryPositionOnceHoweverManyThereAre(long seed) {
        var random = new Random(seed);
        List<Holding> held =
                holdings(portfolio(random, 5 + 5 * (int) (seed % 16)), random.nextInt(9) - 4, 1 + random.nextInt(9));
        for (MarginRules rules : List.of(finra, new RegT(BigDecimal.valueOf(2)))) {
            List<Holding> taken = rules.margin(held).strategies().stream()
                    .flatMap(strategy -> strategy.holdings().stream())
                    .map(leg -> leg.withQuantity(leg.quantity().negate()))
                    .toList();
            assertThat(Holding.combine(held, taken)).isEmpty();
        }
    }

    private static List<Contract> portfolio(Random random, int size) {
        List<Contract> contracts = new ArrayList<>();
        while (contracts.size() < size) {
            Contract next = contract(random, random.nextInt(5) < 3);
            if (contracts.stream().noneMatch(next::offsets)) {
                contracts.add(next);
            }
        }
        return contracts;
    }

    private static Contract contract(Random random, boolean isShort) {
        return new Contract(random.nextInt(4) / 3, random.nextBoolean(), 80 + 5 * random.nextInt(9), isShort);
    }

    private List<Holding> holdings(List<Contract> contracts, int lots, int times) {
        List<Holding> all = new ArrayList<>(List.of(new Holding(
                instruments.of("XYZ"), BigDecimal.valueOf(100L * lots * times), Decimals.HUNDRED, Decimals.HUNDRED)));
        for (Contract each : contracts) {
            String symbol = "XYZ%s%s%05d000".formatted(EXPIRIES.get(each.expiry), each.call ? "C" : "P", each.strike);
            all.add(new Holding(
                    instruments.of(symbol),
                    BigDecimal.valueOf(each.isShort ? -times : times),
                    BigDecimal.valueOf(each.premium(), 2),
                    Decimals.HUNDRED));
        }
        return Holding.combine(all, List.of());
    }

    /** Tries every group that the first contract could be in. Cents a share are dollars a contract. */
    private static long least(List<Contract> contracts, int lots, boolean initial) {
        long stock = initial ? 50L * SPOT : (lots < 0 ? 30L : 25L) * SPOT;
        if (contracts.isEmpty()) {
            return Math.abs(lots) * stock;
        }
        Contract first = contracts.get(0);
        List<Contract> others = contracts.subList(1, contracts.size());
        long best = Long.MAX_VALUE;
        if (lots != 0 && (first.call == first.isShort) == (lots > 0)) {
            best = withStock(first, stock, initial) + least(others, lots - Integer.signum(lots), initial);
        }
        for (int chosen = 0; chosen < 1 << others.size(); chosen++) {
            List<Contract> group = new ArrayList<>(List.of(first));
            List<Contract> rest = new ArrayList<>();
            for (int i = 0; i < others.size(); i++) {
                (((chosen >> i) & 1) == 1 ? group : rest).add(others.get(i));
            }
            long own = together(group);
            best = own < best ? Math.min(best, own + least(rest, lots, initial)) : best;
        }
        return best;
    }

    private static long withStock(Contract option, long stock, boolean initial) {
        if (!option.isShort) {
            return initial ? stock : Math.min(stock, 10L * option.strike + option.outOfTheMoney());
        }
        return option.intrinsic(SPOT) + (option.call ? (initial ? 50L : 25L) * Math.min(SPOT, option.strike) : stock);
    }

    /** The largest long if these contracts are no strategy. */
    private static long together(List<Contract> group) {
        Contract one = group.get(0);
        if (group.size() == 1) {
            return one.isShort ? one.naked() : 0;
        }
        Contract other = group.get(1);
        if (group.stream().anyMatch(each -> each.expiry != one.expiry)) {
            Contract sooner = one.expiry < other.expiry ? one : other;
            Contract later = one.expiry < other.expiry ? other : one;
            return group.size() == 2 && one.call == other.call && sooner.isShort && !later.isShort
                    ? sooner.intrinsic(later.strike)
                    : Long.MAX_VALUE;
        }
        if (group.size() == 2 && one.isShort && other.isShort && one.call != other.call) {
            Contract call = one.call ? one : other;
            Contract put = one.call ? other : one;
            return call.naked() < put.naked() ? put.naked() + call.premium() : call.naked() + put.premium();
        }
        boolean limited = Stream.of(true, false)
                .allMatch(calls -> group.stream()
                                .filter(each -> each.call == calls)
                                .mapToInt(each -> each.isShort ? -1 : 1)
                                .sum()
                        >= 0);
        return limited
                ? Math.max(
                        0,
                        group.stream()
                                .mapToLong(at -> group.stream()
                                        .mapToLong(each -> (each.isShort ? 1 : -1) * each.intrinsic(at.strike))
                                        .sum())
                                .max()
                                .orElseThrow())
                : Long.MAX_VALUE;
    }
}
