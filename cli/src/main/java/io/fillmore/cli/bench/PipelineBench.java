package io.fillmore.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.cli.common.CommandFailure;
import io.fillmore.cli.up.Service;
import io.fillmore.engine.settings.Profile;
import io.fillmore.engine.value.Names;
import io.fillmore.json.Json;
import io.fillmore.messaging.Topic;
import io.fillmore.messaging.TopicFollower;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Throughput and latency through the real broker and services. The load comes from this process, on the same cores. */
final class PipelineBench implements AutoCloseable {
    private static final int WARM_UP_ROUNDS = 4;

    private static final int ACCOUNTS = 1000;
    private static final int BURST_QUOTES = 1_000_000;
    private static final int QUOTES_IN_A_BURST_RECORD = 1000;
    private static final int BURST_ORDERS = 20_000;
    private static final int QUOTES_FOR_EACH_ORDER = 200;
    private static final int PACED_ORDERS = 1500;
    private static final long PACE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(90);

    private final BenchSystem system;
    private final KafkaProducer<byte[], byte[]> producer;
    private final Map<String, Long> filledAt = new ConcurrentHashMap<>();
    private final TopicFollower fills;
    private final Quotes quotes = new Quotes();
    private final ExecutorService callers = Executors.newCachedThreadPool();
    private int orders;

    PipelineBench(BenchSystem system) {
        this.system = system;
        producer = system.plan.clients().producer(Map.of());
        fills = new TopicFollower(system.plan.clients(), system.plan.topics(), Topic.FILLS, (account, value) -> {
            String text = new String(requireNonNull(value), UTF_8);
            int id = text.indexOf("\"clientOrderId\":\"") + "\"clientOrderId\":\"".length();
            filledAt.put(text.substring(id, text.indexOf('"', id)), System.nanoTime());
        });
    }

    void run() throws InterruptedException {
        for (Profile profile : Profile.values()) {
            IntStream.range(0, ACCOUNTS)
                    .forEach(i -> send(
                            Topic.ORDERS,
                            Json.text(Map.of(
                                    "action",
                                    "open_account",
                                    "account",
                                    Names.of(profile) + i,
                                    "models",
                                    Map.of("profile", profile)))));
        }
        // Five JVMs share the cores, and their compilers take half of them until all this has run.
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            quoteBurst(Quotes.STOCKS);
            orderBurst(round % 2 == 0 ? Profile.REALISTIC : Profile.LEAN);
            paced(() -> publishOrder(eitherProfile()));
            paced(() -> postOrder(eitherProfile()));
        }
        double through = bestQuoteRate(Quotes.STOCKS);
        double baseline = Figures.bestRate(2, this::readAndParse);
        Figures.print("a plain consumer that parses the quotes", "%,.0f events/s", baseline);
        Figures.print(
                "quotes through the fill-service",
                "%,.0f events/s, %.2f of that baseline",
                through,
                through / baseline);
        for (Profile profile : Profile.values()) {
            printLatencies("order to fill under quotes, " + Names.of(profile), paced(() -> publishOrder(profile)));
            printLatencies("  over HTTP", paced(() -> postOrder(profile)));
            Figures.print(
                    "  market orders over 1,000 accounts",
                    "%,.0f filled a second",
                    Math.max(orderBurst(profile), orderBurst(profile)));
        }
        quoteBurst(Quotes.CHAIN);
        double wide = bestQuoteRate(Quotes.CHAIN);
        Figures.print(
                "quotes over 10,000 contracts of one stock",
                "%,.0f events/s, %.2f of the rate over 100 stocks",
                wide,
                wide / through);

        Quotes.STOCKS.forEach(this::restOrderOn);
        Figures.print("  with a resting order on that stock", "%,.0f events/s", bestQuoteRate(Quotes.CHAIN));
        Figures.print("100 stocks with a resting order on each", "%,.0f events/s", bestQuoteRate(Quotes.STOCKS));
    }

    private Profile eitherProfile() {
        return orders % 2 == 0 ? Profile.REALISTIC : Profile.LEAN;
    }

    private static void printLatencies(String what, List<Long> latencies) {
        Figures.print(
                what,
                "p50 %d ms, p99 %d ms",
                latencies.get(latencies.size() / 2),
                latencies.get(latencies.size() * 99 / 100));
    }

    private double bestQuoteRate(List<String> symbols) throws InterruptedException {
        return Math.max(quoteBurst(symbols), quoteBurst(symbols));
    }

    private double quoteBurst(List<String> symbols) throws InterruptedException {
        List<String> records = Stream.generate(() -> quotes.record(symbols, QUOTES_IN_A_BURST_RECORD))
                .limit(BURST_QUOTES / QUOTES_IN_A_BURST_RECORD)
                .toList();
        long startedAt = System.nanoTime();
        records.forEach(record -> send(Topic.MARKET_DATA, record));
        waitUntil(() -> system.metric(Service.FILL, "fillmore_venue_market_events_total") >= quotes.count());
        return BURST_QUOTES / Figures.secondsSince(startedAt);
    }

    private long readAndParse() {
        var events = new AtomicLong();
        TopicFollower.readAll(
                system.plan.clients(),
                system.plan.topics(),
                Topic.MARKET_DATA,
                (key, value) -> events.addAndGet(
                        Json.readOwn(requireNonNull(value), JsonNode.class).size()));
        return events.get();
    }

    private double orderBurst(Profile profile) throws InterruptedException {
        long startedAt = System.nanoTime();
        IntStream.range(0, BURST_ORDERS).forEach(i -> publishOrder(profile));
        waitUntil(() -> filledAt.size() >= orders);
        return BURST_ORDERS / Figures.secondsSince(startedAt);
    }

    /** Milliseconds from when each order was due to be sent, whether or not it was sent then, in rising order. */
    private List<Long> paced(Supplier<String> order) throws InterruptedException {
        Map<String, Long> dueAt = new HashMap<>();
        long due = System.nanoTime();
        for (int i = 0; i < PACED_ORDERS; i++) {
            due += PACE_NANOS;
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            dueAt.put(order.get(), due);
            send(Topic.MARKET_DATA, quotes.record(Quotes.STOCKS, QUOTES_FOR_EACH_ORDER));
        }
        waitUntil(() -> filledAt.size() >= orders);
        return dueAt.entrySet().stream()
                .map(sent ->
                        TimeUnit.NANOSECONDS.toMillis(requireNonNull(filledAt.get(sent.getKey())) - sent.getValue()))
                .sorted()
                .toList();
    }

    /** Returns its client order id. */
    private String publishOrder(Profile profile) {
        int number = orders++;
        send(
                Topic.ORDERS,
                "{\"action\":\"place\",\"account\":\"" + Names.of(profile) + number % ACCOUNTS
                        + "\",\"clientOrderId\":\"o" + number + "\",\"type\":\"market\",\"symbol\":\""
                        + symbolOf(number) + "\",\"quantity\":1}");
        return "o" + number;
    }

    private String postOrder(Profile profile) {
        int number = orders++;
        callers.execute(() -> system.api(Service.ORDER)
                .post(
                        "/v1/accounts/" + Names.of(profile) + number % ACCOUNTS + "/orders?wait=none",
                        Map.of(
                                "clientOrderId",
                                "o" + number,
                                "type",
                                "market",
                                "symbol",
                                symbolOf(number),
                                "quantity",
                                1)));
        return "o" + number;
    }

    private static String symbolOf(int order) {
        return Quotes.STOCKS.get(order % Quotes.STOCKS.size());
    }

    private void restOrderOn(String symbol) {
        system.api(Service.ORDER)
                .post(
                        "/v1/accounts/lean0/orders",
                        Map.of("type", "limit", "symbol", symbol, "quantity", 1, "limitPrice", 1));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost record shows as a wait that runs out.
    private void send(Topic topic, String json) {
        producer.send(new ProducerRecord<>(system.plan.topics().name(topic), json.getBytes(UTF_8)));
    }

    private static void waitUntil(BooleanSupplier done) throws InterruptedException {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (!done.getAsBoolean()) {
            if (deadline - System.nanoTime() < 0) {
                throw new CommandFailure("the services did not finish within " + LONGEST_WAIT.toSeconds() + " s");
            }
            Thread.sleep(100);
        }
    }

    @Override
    public void close() {
        callers.shutdownNow();
        fills.close();
        producer.close(Duration.ZERO);
    }
}
