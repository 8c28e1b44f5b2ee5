package io.ramplan.stream;

import io.ramplan.formats.config.Settings;
import io.ramplan.stream.broker.EmbeddedBroker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** One real broker for all the tests: in a container where there is an engine, else embedded. */
public final class TestBroker {
  private static String address;

  private TestBroker() {}

  /** Settings for a service with topics of its own. */
  public static Settings settings() {
    return new Settings()
        .set("kafka.brokers", address(), "test")
        .set("kafka.name", "test-" + UUID.randomUUID(), "test")
        .set("kafka.partitions", 1, "test");
  }

  public static synchronized String address() {
    if (address == null) {
      address = hasDockerEngine() ? inContainer() : embedded();
    }
    return address;
  }

  private static boolean hasDockerEngine() {
    boolean configured =
        System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock"));
    return configured
        && !Boolean.getBoolean("embeddedBroker")
        && DockerClientFactory.instance().isDockerAvailable();
  }

  /** Testcontainers removes it when the tests end. */
  private static String inContainer() {
    KafkaContainer container = new KafkaContainer("apache/kafka:4.4.0");
    container.start();
    return container.getBootstrapServers();
  }

  private static String embedded() {
    try {
      EmbeddedBroker broker =
          EmbeddedBroker.start(Files.createTempDirectory(Path.of("target"), "broker-"), 0);
      Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
      return broker.address();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
