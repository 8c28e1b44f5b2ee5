package io.ramplan.stream.broker;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.Spelling;
import io.ramplan.formats.config.ServiceConfig;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The brokers in use: the names of the topics there, and clients that reach them. */
public record Cluster(ServiceConfig.Kafka config, String address) {
  /** How long a command waits for a first answer. */
  public static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);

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
    // A new partition may refuse a producer's first batch and take its second. The first is then
    // out of order for ever, and its events never arrive.
    properties.put("max.in.flight.requests.per.connection", 1);
    properties.putAll(config.properties());
    properties.put("bootstrap.servers", address);
    return properties;
  }

  public Admin admin() {
    return client(() -> Admin.create(properties()));
  }

  public Producer<String, byte[]> producer() {
    Map<String, Object> properties = properties();
    properties.putIfAbsent("max.request.size", Topic.MAX_RECORD_BYTES);
    return client(
        () -> new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer()));
  }

  /** A consumer of committed records, which belongs to no group unless the overrides name one. */
  public Consumer<String, byte[]> consumer(Map<String, Object> overrides) {
    Map<String, Object> properties = properties();
    properties.put("isolation.level", "read_committed");
    properties.put("auto.offset.reset", "earliest");
    properties.put("allow.auto.create.topics", "false");
    properties.put("enable.auto.commit", "false");
    // Kafka Streams takes a value for this that a plain consumer refuses.
    properties.remove("group.protocol");
    properties.putAll(overrides);
    return client(
        () ->
            new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer()));
  }

  /** Creates the topics that are missing. It fails soon if no broker answers. */
  public void createTopics() {
    try (Topics topics = new Topics(this)) {
      topics.createMissing();
    }
  }

  /** As {@link #createTopics}, and checks the topics that exist and the properties' names. */
  public void prepare() {
    warnOfMisspeltProperties();
    try (Topics topics = new Topics(this)) {
      topics.check(topics.createMissing());
    }
  }

  /** A name that Kafka does not know may be a plug-in's, so it is passed on all the same. */
  private void warnOfMisspeltProperties() {
    Set<String> known = new TreeSet<>(StreamsConfig.configDef().names());
    known.addAll(ConsumerConfig.configNames());
    known.addAll(ProducerConfig.configNames());
    known.addAll(AdminClientConfig.configNames());
    for (String name : config.properties().keySet()) {
      Spelling.nearest(name, known)
          .filter(meant -> !known.contains(name))
          .ifPresent(meant -> LOG.warn("Kafka has no property {}. Did you mean {}?", name, meant));
    }
  }

  /** A client's failure, with what to do about it. */
  public IllegalStateException explained(Throwable failure) {
    String message = "Kafka at " + address + " refused: " + failure.getMessage();
    if (failure instanceof TimeoutException) {
      message =
          "no Kafka broker answers at "
              + address
              + (config.brokers() == null
                  ? ". Start 'ramplan serve', or give --brokers"
                  : ". Check the address, and security.protocol in kafka.properties");
    } else if (failure instanceof SaslAuthenticationException) {
      message += ". Check sasl.jaas.config and sasl.mechanism in kafka.properties";
    } else if (failure instanceof SslAuthenticationException) {
      message =
          "no TLS connection to Kafka at %s: %s. Check the ssl settings in kafka.properties"
              .formatted(address, root(failure).getMessage());
    }
    return new IllegalStateException(message, failure);
  }

  /** Makes a client. Kafka hides a bad address or property inside an error that names neither. */
  public <T> T client(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (KafkaException e) {
      throw misconfigured(e);
    }
  }

  private RuntimeException misconfigured(KafkaException failure) {
    Throwable root = root(failure);
    if (Arrays.stream(root.getStackTrace())
        .anyMatch(frame -> frame.getClassName().endsWith(".JaasConfig"))) {
      // The parser quotes the word that it stopped at, which may be the password.
      return new BadInputException(
          "kafka.properties.sasl.jaas.config must read: LOGIN-MODULE required username=\"...\" password=\"...\";");
    }
    return root instanceof ConfigException
        ? new BadInputException("Kafka at " + address + ": " + root.getMessage(), failure)
        : new IllegalStateException(
            "no client can be made for Kafka at " + address + ": " + root, failure);
  }

  private static Throwable root(Throwable failure) {
    return failure.getCause() == null ? failure : root(failure.getCause());
  }
}
