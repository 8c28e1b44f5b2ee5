package io.ramplan.stream.topology;

import org.apache.kafka.streams.errors.StreamsException;

/** State that this version cannot read. The service stops, as it must not plan without it. */
public final class UnreadableStateException extends StreamsException {
  private static final long serialVersionUID = 1L;

  UnreadableStateException(String message) {
    super(message);
  }
}
