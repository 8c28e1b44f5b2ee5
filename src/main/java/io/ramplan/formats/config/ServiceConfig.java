package io.ramplan.formats.config;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How one instance of the service runs. What a station plans with comes in its set-up events. */
public record ServiceConfig(Kafka kafka, Http http, Threads threads, Path dataDir) {
  /**
   * Which Kafka to use, and how.
   *
   * @param brokers null for the embedded broker, which listens on {@code embeddedPort}
   * @param name starts the name of every topic, and names the consumer group
   * @param replicas of the topics that are created; null for the brokers' default
   * @param properties passed on to every Kafka client
   * @param registry null if the Confluent wire format is not in use
   */
  public record Kafka(
      @Nullable String brokers,
      int embeddedPort,
      String name,
      int partitions,
      @Nullable Integer replicas,
      Map<String, String> properties,
      @Nullable Registry registry,
      Encoding outputEncoding) {
    public String address() {
      return brokers != null ? brokers : "127.0.0.1:" + embeddedPort;
    }

    /** Leaves out the properties, which may hold secrets. */
    @Override
    public String toString() {
      return name + " at " + address();
    }
  }

  /**
   * A schema registry with Confluent's API.
   *
   * @param credentials "username:password", if it asks for them
   */
  public record Registry(URI url, @Nullable String credentials) {
    @Override
    public String toString() {
      return url.toString();
    }
  }

  /** How outputs are written: Avro's single-object encoding, the Confluent wire format, or JSON. */
  public enum Encoding {
    AVRO,
    REGISTRY,
    JSON
  }

  /**
   * Where the board, health and metrics are served.
   *
   * @param token what the board asks for, if anything
   */
  public record Http(String host, int port, @Nullable String token) {
    /** Leaves out the token. */
    @Override
    public String toString() {
      return host + ":" + port;
    }
  }

  /**
   * How much runs at once.
   *
   * @param streams how many threads apply events
   * @param solvers how many stations this instance solves at once
   */
  public record Threads(int streams, int solvers) {}
}
