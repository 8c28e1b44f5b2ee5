package io.ramplan.stream.topology;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import java.time.Instant;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** A message with its topic and key, encoded and ready to go. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Outgoing(Topic topic, @Nullable String key, Object message, byte[] value) {
  static Outgoing of(Output output) {
    if (output instanceof Assignment assignment) {
      return of(Topic.ASSIGNMENTS, output.station() + "/" + assignment.team(), output);
    }
    if (output instanceof Alert alert) {
      return of(Topic.ALERTS, output.station() + "/" + alert.key(), output);
    }
    return of(Topic.PLANS, output.station(), output);
  }

  static Outgoing of(DeadLetter letter) {
    return of(Topic.DEAD_LETTERS, letter.station(), letter);
  }

  private static Outgoing of(Topic topic, @Nullable String key, Object message) {
    return new Outgoing(topic, key, message, Wire.encode(message));
  }

  /** The timestamp is the wall clock's: retention goes by it, and a station's time may be any. */
  Record<String, byte[]> record(Instant now) {
    return new Record<>(key, value, now.toEpochMilli());
  }
}
