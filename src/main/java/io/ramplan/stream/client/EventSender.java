package io.ramplan.stream.client;

import io.ramplan.dispatch.event.Event;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Sends events of any kind to one topic, so that each station gets its own in the order sent. */
public final class EventSender implements AutoCloseable {
  private final Producer<String, byte[]> producer;
  private final String topic;
  private final AtomicLong stored = new AtomicLong();
  private volatile @Nullable Exception failure;

  public EventSender(Cluster cluster) {
    producer = cluster.producer();
    topic = cluster.name(Topic.EVENTS);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps the outcome.
  public void send(Event event) {
    requireNoFailure();
    producer.send(
        new ProducerRecord<>(topic, event.station(), Wire.encode(event)),
        (place, problem) -> {
          if (problem == null) {
            stored.incrementAndGet();
          } else {
            failure = problem;
          }
        });
  }

  /** Waits until the brokers have every event, and returns how many that is. */
  public long flush() {
    producer.flush();
    requireNoFailure();
    return stored.get();
  }

  private void requireNoFailure() {
    Exception problem = failure;
    if (problem != null) {
      throw new IllegalStateException(
          "sending to %s failed after %d events: %s. Sending them again is harmless"
              .formatted(topic, stored.get(), problem.getMessage()),
          problem);
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(5));
  }
}
