package io.ramplan.stream.topology;

import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import java.time.Instant;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;

/**
 * Keys each event by the station in its payload. The sender's key is ignored, as clients in other
 * languages put the same key on other partitions.
 */
final class Router extends ContextualProcessor<byte[], byte[], String, byte[]> {
  static final String DEAD_LETTERS = "unroutable";

  private final Surroundings surroundings;

  Router(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    Received received = Received.here(record, context());
    Instant now = surroundings.clock().instant();
    Event event;
    try {
      event = Wire.decodeEvent(received.value());
    } catch (BadInputException e) {
      Outgoing letter = Outgoing.of(received.refuse(null, "invalid", e, now));
      context().forward(letter.record(now), DEAD_LETTERS);
      surroundings.metrics().published(letter.message());
      return;
    }
    context()
        .forward(
            new Record<>(event.station(), received.value(), now.toEpochMilli(), received.headers()),
            Topic.BY_STATION.name());
  }
}
