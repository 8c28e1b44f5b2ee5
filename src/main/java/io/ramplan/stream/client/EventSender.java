package io.ramplan.stream.client;

import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.aidx.AidxReader;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Sends events of any kind to one topic, so that each station gets its own in the order sent. */
public final class EventSender implements AutoCloseable {
  private final Producer<String, byte[]> producer;
  private final String topic;
  private final List<String> inputs;
  private final AtomicLong stored = new AtomicLong();
  private volatile @Nullable Exception failure;

  public EventSender(Cluster cluster) {
    producer = cluster.producer();
    topic = cluster.name(Topic.EVENTS);
    inputs = Topic.inputs().stream().map(cluster::name).toList();
  }

  /** Returns once the brokers have them all. */
  public static void sendAll(Cluster cluster, List<Event> events) {
    try (EventSender sender = new EventSender(cluster)) {
      events.forEach(sender::send);
      sender.flush();
    }
  }

  public void sendEncoded(byte[] event) {
    send(new ProducerRecord<>(topic, Wire.stationOf(event, null), event));
  }

  public void send(Event event) {
    send(new ProducerRecord<>(topic, event.station(), Wire.encode(event)));
  }

  /** Sends a refused record again, as it was, to the input topic that it came from. */
  public void resend(DeadLetter letter) {
    String origin = letter.origin().topic();
    // XML with no time stamp is dated by its record, and must not pass for the latest news.
    Long timestamp =
        AidxReader.isXml(letter.value())
            ? Objects.requireNonNullElse(letter.sentAt(), letter.at()).toEpochMilli()
            : null;
    send(
        new ProducerRecord<>(
            inputs.contains(origin) ? origin : topic,
            null,
            timestamp,
            letter.station(),
            letter.value()));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps the outcome.
  private void send(ProducerRecord<String, byte[]> record) {
    requireNoFailure();
    producer.send(
        record,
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
          "sending failed after %d events: %s. Sending them again is harmless"
              .formatted(stored.get(), problem.getMessage()),
          problem);
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(5));
  }
}
