package io.ramplan.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.JsonValues;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Codec;
import io.ramplan.stream.wire.RegistryDownException;
import io.ramplan.stream.wire.Wire;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/**
 * A record's value and where it was first read, which a header carries over the service's own
 * topics.
 *
 * @param sent the record's timestamp, in milliseconds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Received(DeadLetter.Origin origin, long sent, byte[] value) {
  private static final String ORIGIN = "ramplan-origin";
  private static final int SHOWN_OF_OVERSIZED = 1024;
  private static final int LONGEST_MESSAGE = 1000;

  static Received here(Record<?, byte[]> record, ProcessingContext context) {
    RecordMetadata place = context.recordMetadata().orElseThrow();
    return new Received(
        new DeadLetter.Origin(place.topic(), place.partition(), place.offset()),
        record.timestamp(),
        record.value() == null ? new byte[0] : record.value());
  }

  /** The same, as it was first read, if the headers say so. */
  Received asFirstRead(Headers headers) {
    Header header = headers.lastHeader(ORIGIN);
    String text = header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
    String[] parts = text.split(" ", -1);
    try {
      return parts.length != 4
          ? this
          : new Received(
              new DeadLetter.Origin(parts[0], Integer.parseInt(parts[1]), Long.parseLong(parts[2])),
              Long.parseLong(parts[3]),
              value);
    } catch (NumberFormatException notOurs) {
      return this;
    }
  }

  Event event() {
    return Wire.decodeEvent(value, Topic.typeOf(origin.topic()));
  }

  /** On to its station, or to the dead letters if it names none. */
  Outgoing routed(Codec codec, Instant now) {
    try {
      return toItsStation(codec.standingAlone(value));
    } catch (RegistryDownException e) {
      throw e;
    } catch (RuntimeException fault) {
      return Outgoing.of(refuse(null, fault, now), codec);
    }
  }

  /** An event that this record holds, in an encoding that needs no registry. */
  Outgoing toItsStation(byte[] event) {
    String station = Wire.stationOf(event, Topic.typeOf(origin.topic()));
    return new Outgoing(Topic.BY_STATION, station, null, event, headers());
  }

  /** Out of the stream's way, until the registry has answered. */
  Outgoing setAside() {
    return new Outgoing(Topic.AWAITING_SCHEMA, origin.topic(), null, value, headers());
  }

  DeadLetter refuse(@Nullable String station, RuntimeException fault, Instant now) {
    byte[] kept =
        value.length > Wire.MAX_EVENT_BYTES ? Arrays.copyOf(value, SHOWN_OF_OVERSIZED) : value;
    String message = fault.getMessage() == null ? fault.toString() : fault.getMessage();
    return new DeadLetter(
        station,
        now,
        origin,
        cause(fault),
        wellFormed(message.substring(0, Math.min(message.length(), LONGEST_MESSAGE))),
        Base64.getEncoder().encodeToString(kept),
        value.length,
        sentAt());
  }

  /** Null if the record has no timestamp, or one that no event could carry. */
  @Nullable Instant sentAt() {
    try {
      return JsonValues.plausible(Instant.ofEpochMilli(sent));
    } catch (BadInputException incredible) {
      return null;
    }
  }

  static String cause(RuntimeException fault) {
    if (fault instanceof RefusedEventException refusal) {
      return refusal.label();
    }
    return fault instanceof BadInputException ? "invalid" : "internal-error";
  }

  /** A message may quote half a character, which no encoding can carry. */
  private static String wellFormed(String text) {
    return new String(text.getBytes(UTF_8), UTF_8);
  }

  private Headers headers() {
    String place = origin.topic() + " " + origin.partition() + " " + origin.offset() + " " + sent;
    return new RecordHeaders().add(ORIGIN, place.getBytes(UTF_8));
  }
}
