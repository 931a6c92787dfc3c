package io.fillmore.testkit;

import io.fillmore.embeddedkafka.EmbeddedKafka;
import io.fillmore.embeddedkafka.KafkaSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** A real Kafka for a test: the embedded broker, or Testcontainers' where Docker is present. */
public final class TestKafka implements AutoCloseable {
    private static final String IMAGE = "apache/kafka:4.1.2";

    private final String bootstrap;
    private final Runnable stop;

    private TestKafka(String bootstrap, Runnable stop) {
        this.bootstrap = bootstrap;
        this.stop = stop;
    }

    private static TestKafka embedded(Path folder) throws Exception {
        return embedded(KafkaSettings.single(folder, FreePorts.any(), FreePorts.any()));
    }

    /** With the limits of a hosted service. */
    public static TestKafka hosted(Path folder) throws Exception {
        return embedded(new KafkaSettings(
                folder,
                1,
                FreePorts.any(),
                List.of(FreePorts.any()),
                Map.of("create.topic.policy.class.name", HostedTopicPolicy.class.getName())));
    }

    private static TestKafka embedded(KafkaSettings settings) throws Exception {
        return new TestKafka("127.0.0.1:" + settings.port(), EmbeddedKafka.start(settings.properties())::close);
    }

    public static TestKafka containerIfPossible(Path folder) throws Exception {
        boolean docker = (System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock")))
                && DockerClientFactory.instance().isDockerAvailable();
        if (!docker) {
            return embedded(folder);
        }
        var container = new KafkaContainer(IMAGE);
        container.start();
        return new TestKafka(container.getBootstrapServers(), container::stop);
    }

    public String bootstrap() {
        return bootstrap;
    }

    @Override
    public void close() {
        stop.run();
    }
}
