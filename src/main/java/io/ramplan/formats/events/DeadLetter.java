package io.ramplan.formats.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record that was refused.
 *
 * @param cause from a short list
 * @param payload the record's value in Base64, or its start if that is shorter than {@code size}
 */
public record DeadLetter(
    @Nullable String station,
    Instant at,
    Origin origin,
    String cause,
    String message,
    String payload,
    int size) {
  /** Where a record was read. */
  public record Origin(String topic, int partition, long offset) {}
}
