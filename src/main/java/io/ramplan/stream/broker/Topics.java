package io.ramplan.stream.broker;

import io.ramplan.formats.BadInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TopicExistsException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the topics that are missing, and checks those that exist. */
final class Topics implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Topics.class);

  private final Cluster cluster;
  private final Admin admin;

  Topics(Cluster cluster) {
    this.cluster = cluster;
    this.admin = cluster.admin();
  }

  /** Returns those that existed already. It fails soon if no broker answers. */
  List<Topic> createMissing() {
    ListTopicsOptions soon = new ListTopicsOptions().timeoutMs((int) Cluster.PATIENCE.toMillis());
    Set<String> names = await(admin.listTopics(soon).names());
    List<Topic> existing = new ArrayList<>();
    List<NewTopic> missing = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      if (names.contains(cluster.name(topic))) {
        existing.add(topic);
      } else {
        missing.add(describe(topic));
      }
    }
    for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
      try {
        await(creation);
      } catch (TopicExistsException expected) {
        // Another instance was quicker.
      }
    }
    return existing;
  }

  /** Refuses settings that would lose records or stop the stream, and warns of a short memory. */
  void check(List<Topic> topics) {
    Map<ConfigResource, KafkaFuture<Config>> configs =
        admin.describeConfigs(topics.stream().map(this::resource).toList()).values();
    List<String> faults = new ArrayList<>();
    for (Topic topic : topics) {
      try {
        check(topic, await(Objects.requireNonNull(configs.get(resource(topic)))), faults);
      } catch (IllegalStateException e) {
        LOG.warn("The settings of {} are not checked: {}", cluster.name(topic), e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(
          String.join("; ", faults) + ". Change that with kafka-configs --alter --add-config");
    }
  }

  private void check(Topic topic, Config actual, List<String> faults) {
    topic
        .settings()
        .forEach(
            (key, wanted) -> {
              String value = actual.get(key) == null ? wanted : actual.get(key).value();
              String difference =
                  "topic %s has %s=%s, but needs %s"
                      .formatted(cluster.name(topic), key, value, wanted);
              switch (key) {
                case "cleanup.policy" -> {
                  if (!topic.toleratesCleanup(value)) {
                    faults.add(difference);
                  }
                }
                case "max.message.bytes" -> {
                  if (isLess(value, wanted)) {
                    faults.add(difference);
                  }
                }
                case "retention.ms", "min.compaction.lag.ms" -> {
                  if (isLess(value, wanted)) {
                    LOG.warn("Records may go before they are read: {}", difference);
                  }
                }
                default -> {}
              }
            });
  }

  /** Kafka writes "for ever" as -1. */
  private static boolean isLess(String value, String wanted) {
    return Long.compareUnsigned(Long.parseLong(value), Long.parseLong(wanted)) < 0;
  }

  private ConfigResource resource(Topic topic) {
    return new ConfigResource(ConfigResource.Type.TOPIC, cluster.name(topic));
  }

  private NewTopic describe(Topic topic) {
    return new NewTopic(
            cluster.name(topic),
            Optional.of(cluster.config().partitions()),
            Optional.ofNullable(cluster.config().replicas()).map(Integer::shortValue))
        .configs(topic.settings());
  }

  private <T> T await(KafkaFuture<T> answer) {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for " + cluster.address(), e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof TopicExistsException exists) {
        throw exists;
      }
      throw cluster.explained(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}
