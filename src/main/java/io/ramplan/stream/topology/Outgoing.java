package io.ramplan.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Codec;
import java.time.Instant;
import java.util.Locale;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * A record with its topic and key, encoded and ready to go.
 *
 * @param message what the value encodes; null for input that is only passed on
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Outgoing(
    Topic topic, @Nullable String key, @Nullable Object message, byte[] value, Headers headers) {
  static Outgoing of(Output output, Codec codec) {
    if (output instanceof Assignment assignment) {
      return of(Topic.ASSIGNMENTS, output.station() + "/" + assignment.team(), output, codec);
    }
    if (output instanceof Alert alert) {
      return of(Topic.ALERTS, output.station() + "/" + alert.key(), output, codec);
    }
    return of(Topic.PLANS, output.station(), output, codec);
  }

  static Outgoing of(DeadLetter letter, Codec codec) {
    return of(Topic.DEAD_LETTERS, letter.station(), letter, codec);
  }

  private static Outgoing of(Topic topic, @Nullable String key, Object message, Codec codec) {
    byte[] value = codec.encode(message);
    Limits.requireFit(value.length, "a record for " + topic.name().toLowerCase(Locale.ROOT));
    return new Outgoing(topic, key, message, value, new RecordHeaders());
  }

  /** The timestamp is the wall clock's: retention goes by it, and a station's time may be any. */
  Record<String, byte[]> record(Instant now) {
    return new Record<>(key, value, now.toEpochMilli(), headers);
  }

  /** By the key's station alone, so that all its teams' messages stay in one order. */
  static int partitionOf(String key, int partitions) {
    int slash = key.indexOf('/');
    byte[] station = (slash < 0 ? key : key.substring(0, slash)).getBytes(UTF_8);
    return Utils.toPositive(Utils.murmur2(station)) % partitions;
  }
}
