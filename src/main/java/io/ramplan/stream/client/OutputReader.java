package io.ramplan.stream.client;

import io.ramplan.formats.BadInputException;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Codec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the committed messages of output topics, from their beginning. For one thread. */
public final class OutputReader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OutputReader.class);

  private static final Duration STRAGGLERS = Duration.ofMillis(20);

  private final Consumer<String, byte[]> consumer;
  private final Codec codec;
  private final String plans;
  private final Map<TopicPartition, Long> endsAtStart;

  public OutputReader(Cluster cluster, Topic... topics) {
    plans = cluster.name(Topic.PLANS);
    codec = new Codec(cluster.config());
    consumer = cluster.consumer(Map.of());
    try {
      List<TopicPartition> partitions =
          Arrays.stream(topics)
              .flatMap(topic -> partitions(cluster, topic).stream())
              .map(each -> new TopicPartition(each.topic(), each.partition()))
              .toList();
      consumer.assign(partitions);
      endsAtStart = consumer.endOffsets(partitions);
    } catch (RuntimeException e) {
      close();
      throw e instanceof KafkaException ? cluster.explained(e) : e;
    }
  }

  private List<PartitionInfo> partitions(Cluster cluster, Topic topic) {
    List<PartitionInfo> partitions = consumer.partitionsFor(cluster.name(topic), Cluster.PATIENCE);
    if (partitions.isEmpty()) {
      throw new IllegalStateException(
          "Kafka at %s has no topic %s. Start 'ramplan serve' first"
              .formatted(cluster.address(), cluster.name(topic)));
    }
    return partitions;
  }

  /** Plans, assignments, alerts and dead letters, as their records. */
  public List<Object> poll(Duration wait) {
    List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
    consumer.poll(wait).forEach(records::add);
    if (!records.isEmpty()) {
      // A transaction becomes visible on its topics a moment apart.
      consumer.poll(STRAGGLERS).forEach(records::add);
    }
    List<Object> messages = new ArrayList<>();
    for (ConsumerRecord<String, byte[]> record : merged(records)) {
      try {
        if (record.value() != null) {
          messages.add(codec.decode(record.value()));
        }
      } catch (BadInputException e) {
        LOG.warn(
            "Skipped offset {} of {}-{}: {}",
            record.offset(),
            record.topic(),
            record.partition(),
            e.getMessage());
      }
    }
    return messages;
  }

  /** By time across the partitions, a plan before what follows from it, and each in its order. */
  private List<ConsumerRecord<String, byte[]>> merged(
      List<ConsumerRecord<String, byte[]>> records) {
    record Timed(long time, ConsumerRecord<String, byte[]> record) {}
    Map<TopicPartition, Long> latest = new HashMap<>();
    List<Timed> timed = new ArrayList<>();
    for (ConsumerRecord<String, byte[]> record : records) {
      TopicPartition partition = new TopicPartition(record.topic(), record.partition());
      timed.add(new Timed(latest.merge(partition, record.timestamp(), Math::max), record));
    }
    timed.sort(
        Comparator.comparingLong(Timed::time)
            .thenComparing(each -> !each.record().topic().equals(plans)));
    return timed.stream().map(Timed::record).toList();
  }

  /** Whether it has returned all that was committed when it was made. */
  public boolean hasCaughtUp() {
    return endsAtStart.entrySet().stream()
        .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
  }

  /** Whether the brokers answer for every partition within this time. */
  boolean isAnswered(Duration wait) {
    try {
      consumer.endOffsets(endsAtStart.keySet(), wait);
      return true;
    } catch (TimeoutException silent) {
      return false;
    }
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
