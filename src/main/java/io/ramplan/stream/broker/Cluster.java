package io.ramplan.stream.broker;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.config.ServiceConfig;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The brokers in use: the names of the topics there, and clients that reach them. */
public record Cluster(ServiceConfig.Kafka config, String address) {
  /** How long a command waits for a first answer. */
  public static final Duration PATIENCE = Duration.ofSeconds(15);

  public Cluster(ServiceConfig.Kafka config) {
    this(config, config.address());
  }

  public String name(Topic topic) {
    return config.name() + "." + topic.suffix();
  }

  /** What every client starts from. */
  public Map<String, Object> properties() {
    Map<String, Object> properties = new HashMap<>();
    properties.put("enable.metrics.push", "false");
    properties.putAll(config.properties());
    properties.put("bootstrap.servers", address);
    return properties;
  }

  public Producer<String, byte[]> producer() {
    return client(
        () -> new KafkaProducer<>(properties(), new StringSerializer(), new ByteArraySerializer()));
  }

  /** A consumer of committed records that belongs to no group. */
  public Consumer<String, byte[]> consumer() {
    Map<String, Object> properties = properties();
    properties.put("isolation.level", "read_committed");
    properties.put("auto.offset.reset", "earliest");
    properties.put("allow.auto.create.topics", "false");
    return client(
        () ->
            new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer()));
  }

  /** Creates the topics that are missing. It fails soon if no broker answers. */
  public void createTopics() {
    Admin admin = client(() -> Admin.create(properties()));
    try {
      Set<String> existing =
          await(
              admin
                  .listTopics(new ListTopicsOptions().timeoutMs((int) PATIENCE.toMillis()))
                  .names());
      List<NewTopic> missing =
          Arrays.stream(Topic.values())
              .filter(topic -> !existing.contains(name(topic)))
              .map(this::describe)
              .toList();
      for (KafkaFuture<Void> creation :
          admin.createTopics(missing, new CreateTopicsOptions()).values().values()) {
        try {
          await(creation);
        } catch (TopicExistsException expected) {
          // Another instance was quicker.
        }
      }
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private NewTopic describe(Topic topic) {
    return new NewTopic(
            name(topic),
            Optional.of(config.partitions()),
            Optional.ofNullable(config.replicas()).map(Integer::shortValue))
        .configs(topic.settings());
  }

  private <T> T await(KafkaFuture<T> answer) {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for " + address, e);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof TopicExistsException exists) {
        throw exists;
      }
      throw cause instanceof TimeoutException
          ? unreachable(e)
          : new IllegalStateException("Kafka at " + address + " refused: " + cause.getMessage(), e);
    }
  }

  public IllegalStateException unreachable(Exception timeout) {
    String advice = config.brokers() == null ? ". Start 'ramplan serve', or give --brokers" : "";
    return new IllegalStateException("no Kafka broker answers at " + address + advice, timeout);
  }

  /** Makes a client. Kafka hides a bad address or property inside an error that names neither. */
  public <T> T client(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (KafkaException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof ConfigException) {
          throw new BadInputException("Kafka at " + address + ": " + cause.getMessage(), e);
        }
      }
      throw e;
    }
  }
}
