package io.ramplan.stream.topology;

import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.wire.Wire;
import java.nio.charset.StandardCharsets;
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

/** A record's value and where it was first read, which a header carries over the repartitioning. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Received(DeadLetter.Origin origin, byte[] value) {
  private static final String ORIGIN = "ramplan-origin";
  private static final int SHOWN_OF_OVERSIZED = 1024;
  private static final int LONGEST_MESSAGE = 1000;

  static Received here(Record<?, byte[]> record, ProcessingContext context) {
    RecordMetadata place = context.recordMetadata().orElseThrow();
    return new Received(
        new DeadLetter.Origin(place.topic(), place.partition(), place.offset()),
        record.value() == null ? new byte[0] : record.value());
  }

  static Received routed(Record<?, byte[]> record, ProcessingContext context) {
    Received here = here(record, context);
    Header header = record.headers().lastHeader(ORIGIN);
    String text =
        header == null || header.value() == null
            ? ""
            : new String(header.value(), StandardCharsets.UTF_8);
    String[] parts = text.split(" ", -1);
    try {
      return parts.length != 3
          ? here
          : new Received(
              new DeadLetter.Origin(parts[0], Integer.parseInt(parts[1]), Long.parseLong(parts[2])),
              here.value());
    } catch (NumberFormatException notOurs) {
      return here;
    }
  }

  Headers headers() {
    String place = origin.topic() + " " + origin.partition() + " " + origin.offset();
    return new RecordHeaders().add(ORIGIN, place.getBytes(StandardCharsets.UTF_8));
  }

  DeadLetter refuse(@Nullable String station, String cause, Exception problem, Instant now) {
    byte[] kept =
        value.length > Wire.MAX_EVENT_BYTES ? Arrays.copyOf(value, SHOWN_OF_OVERSIZED) : value;
    String message = problem.getMessage() == null ? problem.toString() : problem.getMessage();
    return new DeadLetter(
        station,
        now,
        origin,
        cause,
        message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
        Base64.getEncoder().encodeToString(kept),
        value.length);
  }
}
