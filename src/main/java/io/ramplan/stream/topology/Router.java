package io.ramplan.stream.topology;

import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Codec;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;

/**
 * Keys each event by the station in its payload. The sender's key is ignored, as clients in other
 * languages put the same key on other partitions.
 */
final class Router extends ContextualProcessor<byte[], byte[], String, byte[]> {
  static final List<Topic> TARGETS =
      List.of(Topic.BY_STATION, Topic.AWAITING_SCHEMA, Topic.DEAD_LETTERS);

  private final Surroundings surroundings;
  private final AidxSplitter aidx;
  private final Map<Topic, String> sinks = new EnumMap<>(Topic.class);

  Router(Surroundings surroundings) {
    this.surroundings = surroundings;
    this.aidx = new AidxSplitter(surroundings.codec());
    TARGETS.forEach(target -> sinks.put(target, sink(target)));
  }

  /** A sink shared with the stations would join both halves of the topology into one task. */
  static String sink(Topic target) {
    return "routed-to-" + target.name();
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    Received received = Received.here(record, context());
    Instant now = surroundings.clock().instant();
    Codec codec = surroundings.codec();
    if (AidxSplitter.takes(received)) {
      aidx.split(record.key(), received, now).forEach(next -> send(next, now));
    } else {
      send(
          codec.isAtHand(received.value()) ? received.routed(codec, now) : received.setAside(),
          now);
    }
  }

  private void send(Outgoing next, Instant now) {
    context().forward(next.record(now), sinks.get(next.topic()));
    surroundings.metrics().published(next.message());
  }
}
