package io.fillmore.testkit;

import io.fillmore.engine.market.Batcher;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketStep;
import io.fillmore.engine.messages.Outcome;
import io.fillmore.engine.messages.Report;
import io.fillmore.engine.state.MemoryStorage;
import io.fillmore.json.Json;
import io.fillmore.json.Stored;
import io.fillmore.messaging.Outbound;
import io.fillmore.messaging.RecordLimit;
import io.fillmore.messaging.Topic;
import io.fillmore.messaging.Topics;
import io.fillmore.messaging.protocol.InboxMessage;
import io.fillmore.messaging.protocol.QuoteRecord;
import io.fillmore.messaging.protocol.QuoteWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Plays the market-data-service's part toward one other service, so that it can be tested by itself. */
public final class Steps {
    private static final AtomicLong STEP = new AtomicLong();

    private Steps() {}

    /** Sends the events, given as JSON with single quotes, as one step to every partition of the quotes and the inbox. */
    public static long send(OutsideClient kafka, String time, String... events) {
        Instant at = Instant.parse(time);
        List<MarketEvent> parsed = Stream.of(events)
                .map(text -> Json.readMarketEvent(
                        Json.object(Json.parse(text.replace('\'', '"'))).put("time", time)))
                .toList();
        MarketStep market = new Batcher(new Market(new MemoryStorage())).step(at, parsed, false, (event, fault) -> {
            throw fault;
        });
        long step = STEP.incrementAndGet();
        Topics topics = kafka.topics();
        List<Outbound> records = new ArrayList<>();
        market.batches()
                .forEach(batch ->
                        records.addAll(new QuoteWriter(topics, RecordLimit.USUAL).write(List.of(batch), false)));
        for (int partition = 0; partition < topics.partitions(); partition++) {
            records.add(Outbound.to(
                    Topic.QUOTES,
                    partition,
                    QuoteRecord.TICK_KEY,
                    Json.bytes(QuoteRecord.tick(at, false, new QuoteRecord.Tick(step)))));
            records.add(Outbound.to(
                    Topic.ACCOUNT_INBOX,
                    partition,
                    InboxMessage.MARKS_KEY,
                    Stored.write(new InboxMessage.Marks(step, market, List.of(), false))));
        }
        kafka.send(records);
        return step;
    }

    /** The outcomes that have been reported for an account. */
    public static List<Outcome> reported(OutsideClient kafka, String account) {
        return kafka.stored(Topic.ACCOUNT_INBOX, InboxMessage.class).stream()
                .flatMap(message ->
                        message instanceof InboxMessage.Reports reports ? reports.reports().stream() : Stream.empty())
                .filter(report -> report.account().equals(account))
                .map(Report::outcome)
                .toList();
    }
}
