package io.ramplan.cli.options;

import io.ramplan.formats.config.Settings;
import io.ramplan.stream.broker.Cluster;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where Kafka is. */
public final class KafkaOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The service's YAML configuration.")
  private @Nullable Path file;

  @Option(
      names = "--brokers",
      paramLabel = "HOST:PORT,...",
      description =
          "Kafka's address. Without it, the broker that 'serve' embeds, on 127.0.0.1:9092.")
  private @Nullable String brokers;

  public Settings settings() {
    Settings settings = file == null ? new Settings() : new Settings().read(file);
    return settings.read(System.getenv()).set("kafka.brokers", brokers, "--brokers");
  }

  public boolean isGiven() {
    return file != null || brokers != null;
  }

  public Cluster cluster() {
    return new Cluster(settings().config().kafka());
  }
}
