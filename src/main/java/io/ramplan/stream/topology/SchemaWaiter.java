package io.ramplan.stream.topology;

import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.RegistryDownException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Routes the records that {@link Router} set aside, once the registry answers. It waits on a thread
 * of its own, so that no station waits with it. After a crash it may repeat an event, which is
 * harmless.
 */
public final class SchemaWaiter implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SchemaWaiter.class);
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final Cluster cluster;
  private final Surroundings surroundings;
  private final Thread thread = new Thread(this::run, "ramplan-schema-waiter");
  private volatile boolean closed;
  private String lastComplaint = "";

  public SchemaWaiter(Cluster cluster, Surroundings surroundings) {
    this.cluster = cluster;
    this.surroundings = surroundings;
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  private void run() {
    Map<String, Object> member =
        Map.of(
            "group.id", cluster.config().name() + "-awaiting-schema", "session.timeout.ms", 10_000);
    while (!closed) {
      try (Consumer<String, byte[]> consumer = cluster.consumer(member);
          Producer<String, byte[]> producer = cluster.producer()) {
        consumer.subscribe(List.of(cluster.name(Topic.AWAITING_SCHEMA)));
        while (!closed) {
          relay(consumer, producer);
        }
      } catch (ExecutionException | RuntimeException e) {
        complain(e);
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private void relay(Consumer<String, byte[]> consumer, Producer<String, byte[]> producer)
      throws ExecutionException, InterruptedException {
    ConsumerRecords<String, byte[]> records = consumer.poll(PAUSE.dividedBy(4));
    List<Future<?>> sent = new ArrayList<>();
    Map<TopicPartition, Long> stillWaiting = new HashMap<>();
    for (ConsumerRecord<String, byte[]> record : records) {
      if (!stillWaiting.isEmpty() || !route(record, producer, sent)) {
        stillWaiting.putIfAbsent(
            new TopicPartition(record.topic(), record.partition()), record.offset());
      }
    }
    stillWaiting.forEach((partition, offset) -> consumer.seek(partition, offset.longValue()));
    for (Future<?> delivery : sent) {
      delivery.get();
    }
    if (!sent.isEmpty()) {
      consumer.commitSync();
    }
  }

  /** False if the registry is down. */
  private boolean route(
      ConsumerRecord<String, byte[]> record,
      Producer<String, byte[]> producer,
      List<Future<?>> sent) {
    Received received =
        new Received(
                new DeadLetter.Origin(record.topic(), record.partition(), record.offset()),
                record.timestamp(),
                Objects.requireNonNullElse(record.value(), new byte[0]))
            .asFirstRead(record.headers());
    Outgoing next;
    try {
      next = received.routed(surroundings.codec(), surroundings.clock().instant());
    } catch (RegistryDownException e) {
      surroundings.metrics().registryFailed();
      complain(e);
      return false;
    }
    lastComplaint = "";
    String topic = cluster.name(next.topic());
    String key = next.key();
    Integer partition =
        key == null ? null : Outgoing.partitionOf(key, producer.partitionsFor(topic).size());
    sent.add(
        producer.send(new ProducerRecord<>(topic, partition, key, next.value(), next.headers())));
    surroundings.metrics().published(next.message());
    return true;
  }

  private void complain(Exception problem) {
    String complaint = String.valueOf(problem.getMessage());
    if (!closed && !complaint.equals(lastComplaint)) {
      LOG.warn("Records wait in {}: {}", cluster.name(Topic.AWAITING_SCHEMA), complaint);
    }
    lastComplaint = complaint;
    LockSupport.parkNanos(PAUSE.toNanos());
  }

  @Override
  public void close() {
    closed = true;
    try {
      thread.join(PAUSE.multipliedBy(3).toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.interrupt();
  }
}
