package io.fillmore.backtest.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.fillmore.backtest.Backtest;
import io.fillmore.backtest.Story;
import io.fillmore.backtest.Told;
import io.fillmore.engine.account.Brokerage;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.instrument.AssetClass;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.simulation.Simulation;
import io.fillmore.engine.value.Decimals;
import io.fillmore.feeds.scenario.Moment;
import io.fillmore.feeds.scenario.Scenario;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cash accounts under random commands, and the edges of rotation that the cases leave out. */
class CashAccountTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 16) * 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("seeded")
    void noSequenceOfOrdersAndDeliveriesLeavesANakedCallOrAShort(long seed) {
        List<PortfolioSnapshot> states = statesOf(writingCalls(seed));
        assertThat(states)
                .anyMatch(state -> state.positions().stream()
                        .anyMatch(line -> line.quantity().signum() < 0));
        assertThat(states)
                .allSatisfy(state -> assertThat(Decimals.sum(state.positions(), CashAccountTest::sharesGivenOrOwed))
                        .as("%s", state)
                        .isNotNegative());
    }

    private static BigDecimal sharesGivenOrOwed(PortfolioSnapshot.Line line) {
        if (line.assetClass() == AssetClass.EQUITY) {
            return line.quantity();
        }
        return line.symbol().matches(".*C\\d{8}")
                ? line.quantity().min(BigDecimal.ZERO).multiply(line.multiplier())
                : BigDecimal.ZERO;
    }

    /** Two days of orders, cancels and exercises in a stock, two calls and a put, with assignments every hour. */
    private static Scenario writingCalls(long seed) {
        var random = new Random(seed);
        String assignment = "'assignment':'in_the_money'";
        Story story = (seed % 2 == 0 ? Story.lean(assignment) : Story.realistic(assignment))
                .account("'cash':40000,'type':'cash'")
                .holding("XYZ", 300, 100)
                .holding(Story.HIGHER_CALL, -1, 1)
                .holding(Story.PUT, 2, 1);
        List<String> options = List.of(Story.CALL, Story.HIGHER_CALL, Story.PUT);
        for (int step = 0; step < 72; step++) {
            String time = "03-%02d %02d:%02d".formatted(5 + step / 36, 10 + step % 36 / 6, step % 6 * 10);
            int price = 97 + random.nextInt(6);
            story.quote(time, "XYZ", price, 1 + random.nextInt(300), price + 1, 1 + random.nextInt(300));
            options.forEach(option ->
                    story.quote(time, option, 1 + random.nextInt(3), 1 + random.nextInt(3), 4, 1 + random.nextInt(3)));
            for (int turn = 0; turn < 3; turn++) {
                String id = "o" + (3 * step + turn);
                int size = (1 + random.nextInt(3)) * (random.nextInt(5) < 3 ? -1 : 1);
                String group = random.nextInt(4) == 0 ? ",'ocoGroup':'g" + step / 3 + "'" : "";
                switch (random.nextInt(9)) {
                    case 0, 1 ->
                        story.place(
                                time,
                                id,
                                "limit",
                                size * 50 * (1 + random.nextInt(2)),
                                "XYZ",
                                "'limitPrice':" + (97 + random.nextInt(8)) + group);
                    case 2, 3 ->
                        story.place(
                                time,
                                id,
                                "limit",
                                size,
                                options.get(random.nextInt(3)),
                                "'limitPrice':" + (2 + random.nextInt(3)) + group);
                    case 4 -> story.spread(time, id, "combo_market", size, Story.HIGHER_CALL, Story.CALL, "");
                    case 5 ->
                        story.command(
                                time,
                                "exercise",
                                "'symbol':'%s','quantity':1".formatted(options.get(random.nextInt(3))));
                    case 6 ->
                        story.command(time, "cancel", "'clientOrderId':'o%d'".formatted(random.nextInt(3 * step + 1)));
                    case 7 ->
                        story.command(
                                time,
                                "update",
                                "'clientOrderId':'o%d','quantity':%d"
                                        .formatted(
                                                Math.max(0, 3 * step - random.nextInt(6)),
                                                size * (random.nextBoolean() ? 1 : 100)));
                    default ->
                        story.command(
                                time,
                                "liquidate",
                                "'symbols':['%s']".formatted(random.nextBoolean() ? "XYZ" : Story.CALL));
                }
            }
        }
        return story.scenario();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("seeded")
    void cashIsWhatHasSettledAndTheUnspentProceedsOfTheLastDays(long seed) {
        var random = new Random(seed);
        Story story = Story.realistic().account("'cash':3000,'type':'cash'").holding("XYZ", 100, 50);
        for (int day = 4; day <= 8; day++) {
            for (int hour = 10; hour < 15; hour++) {
                String time = "03-%02d %d:00".formatted(day, hour);
                story.quote(time, "XYZ", 50, 50)
                        .place(time, day + "-" + hour, "market", random.nextInt(121) - 60.5, "XYZ");
            }
        }
        Scenario scenario = story.until("03-13 01:00").scenario();
        // In March 2024 stock settled T+2. This keeps the proceeds by trade date, and spends the oldest first.
        NavigableMap<LocalDate, BigDecimal> proceeds = new TreeMap<>();
        List<BigDecimal> unsettled = new ArrayList<>();
        Backtest.run(
                scenario,
                List.of(),
                List.of(new Backtest.Observer() {
                    private BigDecimal settled = BigDecimal.valueOf(3000);

                    @Override
                    public void onEvent(AccountEvent event) {
                        if (event.activity() instanceof Activity.Fill fill
                                && fill.cash().signum() > 0) {
                            proceeds.merge(Zones.dateOf(event.time()), fill.cash(), BigDecimal::add);
                        } else if (event.activity() instanceof Activity.Fill fill) {
                            settled = settled.add(fill.cash());
                            for (Map.Entry<LocalDate, BigDecimal> due : proceeds.entrySet()) {
                                BigDecimal spent =
                                        Decimals.atLeastZero(settled.negate()).min(due.getValue());
                                due.setValue(due.getValue().subtract(spent));
                                settled = settled.add(spent);
                            }
                        }
                    }

                    @Override
                    public void onStep(Moment moment, Simulation simulation) {
                        Brokerage brokerage = simulation.brokerage();
                        Map<LocalDate, BigDecimal> due = proceeds.headMap(Zones.dateOf(moment.time()), false);
                        for (LocalDate traded : List.copyOf(due.keySet())) {
                            if (!traded.plusDays(traded.getDayOfMonth() >= 7 ? 4 : 2)
                                    .isAfter(Zones.dateOf(moment.time()))) {
                                settled = settled.add(due.remove(traded));
                            }
                        }
                        PortfolioSnapshot state = brokerage.snapshot(scenario.accountName());
                        unsettled.add(Decimals.sum(proceeds.values(), amount -> amount));
                        assertThat(state.settledCash()).as("%s", moment.time()).isEqualByComparingTo(settled);
                        assertThat(state.cash()).isEqualByComparingTo(settled.add(unsettled.get(unsettled.size() - 1)));
                    }
                }),
                warning -> {});
        assertThat(unsettled).anyMatch(amount -> amount.signum() > 0).endsWith(BigDecimal.ZERO);
        assertThat(Told.restarting(scenario))
                .as("restarting in mid-settlement")
                .isEqualTo(Told.of(scenario, List.of()));
    }

    @Test
    void aPurchaseInARotationTakesTheWholeSharesThatItsSalePaysFor() {
        Story story = rotating()
                .event("09:30", "trade", "OLD", "'price':45.5,'size':9000,'auction':'open'")
                .event("09:30", "trade", "NEW", "'price':100,'size':9000,'auction':'open'");
        assertThat(story.tell())
                .containsExactly(
                        "09:30 fill sell -100 OLD @45.5",
                        "09:30 fill buy 45 NEW @100",
                        "09:30 canceled buy insufficient_buying_power");
    }

    @Test
    void aPurchaseThatMissesItsAuctionBecomesAMarketOrder() {
        Story story = rotating()
                .event("09:30", "trade", "NEW", "'price':99,'size':9000,'auction':'open'")
                .quote("09:31", "NEW", 99, 100)
                .event("09:32", "trade", "OLD", "'price':50,'size':9000,'auction':'open'");
        assertThat(story.tell())
                .containsExactly("09:32 fill sell -100 OLD @50", "09:32 updated buy", "09:32 fill buy 50 NEW @100");
    }

    private static Story rotating() {
        return Story.realistic()
                .account("'cash':0,'type':'cash'")
                .holding("OLD", 100, 50)
                .trade("08:00", "OLD", 50, 100)
                .trade("08:00", "NEW", 100, 100)
                .place("08:30", "sell", "market_on_open", -100, "OLD")
                .place("08:30", "buy", "market_on_open", 50, "NEW");
    }

    private static List<PortfolioSnapshot> statesOf(Scenario scenario) {
        List<PortfolioSnapshot> states = new ArrayList<>();
        Backtest.run(
                scenario,
                List.of(),
                List.of(new Backtest.Observer() {
                    @Override
                    public void onEvent(AccountEvent event) {}

                    @Override
                    public void onStep(Moment moment, Simulation simulation) {
                        Brokerage brokerage = simulation.brokerage();
                        states.add(brokerage.snapshot(scenario.accountName()));
                    }
                }),
                warning -> {});
        return states;
    }
}
