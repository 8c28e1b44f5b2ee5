package io.ramplan.stream.wire;

/** The registry gave no usable answer. It says nothing about the record, so try again later. */
public final class RegistryDownException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  RegistryDownException(String message) {
    super(message);
  }
}
