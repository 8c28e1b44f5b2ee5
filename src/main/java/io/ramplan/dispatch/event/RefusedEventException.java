package io.ramplan.dispatch.event;

/** A station will not take an event, and has stored nothing of it. */
public final class RefusedEventException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String label;

  public RefusedEventException(String label, String message) {
    super(message);
    this.label = label;
  }

  /** The kind of cause, from a short list, for counting. */
  public String label() {
    return label;
  }
}
