package io.ramplan.model;

/** A plan breaks a rule of its instance. The message says which, and where. */
public final class InvalidPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidPlanException(String message) {
    super(message);
  }
}
