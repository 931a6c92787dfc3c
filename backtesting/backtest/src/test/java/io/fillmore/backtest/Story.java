package io.fillmore.backtest;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.engine.account.books.AccountListener;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.models.ModelPlugin;
import io.fillmore.engine.order.Order;
import io.fillmore.feeds.scenario.Scenario;
import io.fillmore.feeds.scenario.ScenarioFile;
import io.fillmore.json.Json;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a scenario briefly, and tells its events as lines of text. Times are New York's on Tuesday 5 March 2024, unless
 * they begin with a month and a day. In JSON, single quotes stand for double ones.
 */
public final class Story {
    public static final String CALL = "XYZ240308C00100000";
    public static final String HIGHER_CALL = "XYZ240308C00105000";
    public static final String PUT = "XYZ240308P00100000";

    private final String models;
    private final List<String> market = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();
    private final List<String> positions = new ArrayList<>();
    private String account = "'cash':100000";
    private List<ModelPlugin> plugins = List.of();

    private Story(String profile, String[] choices) {
        List<String> all = new ArrayList<>(List.of(choices));
        all.add("'profile':'" + profile + "'");
        if (all.stream().noneMatch(choice -> choice.startsWith("'fee'"))) {
            all.add("'fee':'none'");
        }
        models = String.join(",", all);
    }

    /** Without fees, unless a choice begins with {@code 'fee'}; {@code 'fee':null} leaves them to the profile. */
    public static Story lean(String... choices) {
        return new Story("lean", choices);
    }

    public static Story realistic(String... choices) {
        return new Story("realistic", choices);
    }

    public Story account(String fields) {
        account = fields;
        return this;
    }

    public Story with(List<ModelPlugin> loaded) {
        plugins = loaded;
        return this;
    }

    public Story holding(String symbol, double quantity, double price) {
        positions.add("{'symbol':'%s','quantity':%s,'averagePrice':%s}".formatted(symbol, quantity, price));
        return this;
    }

    public Story event(String time, String type, String symbol, String fields) {
        market.add("{'type':'%s','symbol':'%s','time':'%s'%s}"
                .formatted(type, symbol, at(time), fields.isEmpty() ? "" : "," + fields));
        return this;
    }

    public Story until(String time) {
        return event(time, "clock", "", "");
    }

    public Story quote(String time, String symbol, double bid, int bidSize, double ask, int askSize) {
        return event(
                time,
                "quote",
                symbol,
                "'bid':%s,'bidSize':%s,'ask':%s,'askSize':%s".formatted(bid, bidSize, ask, askSize));
    }

    public Story quote(String time, String symbol, double bid, double ask) {
        return quote(time, symbol, bid, 100_000, ask, 100_000);
    }

    public Story trade(String time, String symbol, double price, int size) {
        return event(time, "trade", symbol, "'price':%s,'size':%s".formatted(price, size));
    }

    /** An auction's print in XYZ. */
    public Story print(String time, String auction, double price, int size) {
        return event(time, "trade", "XYZ", "'price':%s,'size':%s,'auction':'%s'".formatted(price, size, auction));
    }

    public Story band(String time, double lower, double upper) {
        return event(time, "price_band", "XYZ", "'lower':%s,'upper':%s".formatted(lower, upper));
    }

    /** A minute of XYZ with a volume of 10,000. */
    public Story bar(String time, double open, double high, double low, double close) {
        return event(
                time,
                "trade_bar",
                "XYZ",
                "'period':'PT1M','open':%s,'high':%s,'low':%s,'close':%s,'volume':10000"
                        .formatted(open, high, low, close));
    }

    public Story bar(String time, double price) {
        return bar(time, price, price, price, price);
    }

    public Story command(String time, String action, String fields) {
        commands.add("{'action':'%s','time':'%s'%s}".formatted(action, at(time), fields.isEmpty() ? "" : "," + fields));
        return this;
    }

    public Story place(String time, String id, String type, double quantity, String symbol, String... fields) {
        return command(
                time,
                "place",
                Stream.concat(
                                Stream.of("'clientOrderId':'%s','type':'%s','quantity':%s,'symbol':'%s'"
                                        .formatted(id, type, quantity, symbol)),
                                Stream.of(fields))
                        .collect(Collectors.joining(",")));
    }

    /** Buys the first and sells the second. */
    public Story spread(String time, String id, String type, int quantity, String bought, String sold, String fields) {
        return command(
                time,
                "place",
                "'clientOrderId':'%s','type':'%s','quantity':%d,'legs':[{'symbol':'%s','ratio':1},{'symbol':'%s','ratio':-1}]%s"
                        .formatted(id, type, quantity, bought, sold, fields.isEmpty() ? "" : "," + fields));
    }

    public Story target(String time, String fields) {
        return command(time, "targets", "'targets':[{" + fields + "}]");
    }

    public Scenario scenario() {
        String json = "{'account':{%s,'positions':%s},'models':{%s},'market':%s,'commands':%s}"
                .formatted(account, positions, models, market, commands);
        return ScenarioFile.read("story", Path.of("."), Json.parse(json.replace('\'', '"')));
    }

    public Told run() {
        return Told.of(scenario(), plugins);
    }

    /** Every event but {@code accepted}. */
    public List<String> tell() {
        return run().lines();
    }

    /** What each order that is still working waits for, by its id. */
    public Map<String, String> waitingFor() {
        Map<String, String> reasons = new TreeMap<>();
        var backtest =
                new Backtest(new Backtest.Setup(scenario(), plugins, List.of(), warning -> {}), new AccountListener() {
                    @Override
                    public void publish(AccountEvent event) {}

                    @Override
                    public void orderChanged(Order order) {
                        reasons.compute(
                                order.clientOrderId(),
                                (id, before) -> order.progress().waitingFor());
                    }
                });
        Stream.generate(backtest::next).takeWhile(Objects::nonNull).forEach(backtest::play);
        return reasons;
    }

    public static String line(JsonNode event) {
        String time = LocalDateTime.ofInstant(Instant.parse(event.path("time").asText()), Zones.NEW_YORK)
                .toString()
                .substring(5)
                .replace('T', ' ')
                .replace("03-05 ", "");
        Stream<String> words = Stream.of(
                        "event",
                        "clientOrderId",
                        "code",
                        "kind",
                        "quantity",
                        "symbol",
                        "newQuantity",
                        "newSymbol",
                        "price",
                        "fee",
                        "deliveredQuantity",
                        "amount")
                .filter(field -> event.has(field)
                        && !(field.equals("fee")
                                && event.get(field).decimalValue().signum() == 0))
                .map(field -> switch (field) {
                            case "price" -> "@";
                            case "fee" -> "fee ";
                            case "deliveredQuantity" -> "delivers ";
                            case "newQuantity" -> "to ";
                            default -> "";
                        }
                        + event.get(field)
                                .asText()
                                .replaceAll(
                                        "^(target|liquidate|margin-call|buy-in|expiry-close-out|order)-\\d+$", "$1"));
        return time + " "
                + words.collect(Collectors.joining(" "))
                        .replace(CALL, "call")
                        .replace(HIGHER_CALL, "higher")
                        .replace(PUT, "put");
    }

    private static Instant at(String time) {
        return LocalDateTime.parse("2024-" + (time.contains(" ") ? time.replace(' ', 'T') : "03-05T" + time))
                .atZone(Zones.NEW_YORK)
                .toInstant();
    }
}
