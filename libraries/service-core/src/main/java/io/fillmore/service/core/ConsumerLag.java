package io.fillmore.service.core;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Measures, for each topic that the service's consumer groups read, how many offsets it is behind. */
@Singleton
public final class ConsumerLag {
    private static final Logger LOG = Logger.getLogger(ConsumerLag.class);
    private static final long EVERY_SECONDS = 5;

    private final KafkaAccess kafka;
    private final Absence absence;
    private final List<String> groups = new CopyOnWriteArrayList<>();
    private final MultiGauge gauge;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "consumer-lag"));

    ConsumerLag(
            KafkaAccess kafka,
            Absence absence,
            MeterRegistry registry,
            @ConfigProperty(name = "fillmore.service") String service) {
        this.kafka = kafka;
        this.absence = absence;
        groups.add(kafka.topics().prefix() + service);
        gauge = MultiGauge.builder("fillmore.consumer.lag")
                .description("Offsets written but not yet processed")
                .register(registry);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the service stops, and logs its own failures.
    void start(@Observes StartupEvent event) {
        timer.scheduleWithFixedDelay(this::measure, EVERY_SECONDS, EVERY_SECONDS, TimeUnit.SECONDS);
    }

    /** Counts a further group of this service. */
    public void include(String group) {
        groups.add(group);
    }

    private void measure() {
        try {
            Map<TopicPartition, OffsetAndMetadata> committed = new HashMap<>();
            for (String group : groups) {
                committed.putAll(kafka.admin()
                        .listConsumerGroupOffsets(group)
                        .partitionsToOffsetAndMetadata()
                        .get());
            }
            absence.onAnswer(Instant.now());
            Map<String, Long> lags = new TreeMap<>();
            kafka.admin()
                    .listOffsets(committed.keySet().stream()
                            .collect(Collectors.toMap(partition -> partition, partition -> OffsetSpec.latest())))
                    .all()
                    .get()
                    .forEach((partition, end) -> {
                        OffsetAndMetadata done = committed.get(partition);
                        lags.merge(
                                partition.topic(),
                                done == null ? 0 : Math.max(0, end.offset() - done.offset()),
                                Long::sum);
                    });
            gauge.register(
                    lags.entrySet().stream()
                            .<MultiGauge.Row<?>>map(
                                    lag -> MultiGauge.Row.of(Tags.of("topic", lag.getKey()), lag.getValue()))
                            .toList(),
                    true);
        } catch (ExecutionException | RuntimeException failure) {
            LOG.debug("Cannot measure the consumer lag", failure);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    @PreDestroy
    void stop() {
        timer.shutdownNow();
    }
}
