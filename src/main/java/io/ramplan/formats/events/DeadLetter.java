package io.ramplan.formats.events;

import java.time.Instant;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * A record that was refused.
 *
 * @param cause from a short list
 * @param payload the record's value in Base64, or its start if that is shorter than {@code size}
 * @param sentAt the record's own timestamp, if it had a credible one
 */
public record DeadLetter(
    @Nullable String station,
    Instant at,
    Origin origin,
    String cause,
    String message,
    String payload,
    int size,
    @Nullable Instant sentAt) {
  /** The record's value, or its start. */
  public byte[] value() {
    return Base64.getDecoder().decode(payload);
  }

  /** Where a record was read. */
  public record Origin(String topic, int partition, long offset) {
    /** As people type it: topic:partition:offset. */
    public String place() {
      return topic + ":" + partition + ":" + offset;
    }
  }
}
