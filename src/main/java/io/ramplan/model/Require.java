package io.ramplan.model;

import java.util.function.Supplier;

/** Argument checks whose message is built only on failure. */
final class Require {
  private Require() {}

  static void that(boolean holds, Supplier<String> message) {
    if (!holds) {
      throw new IllegalArgumentException(message.get());
    }
  }

  /** Larger weights and prices would drown the others in rounding errors. */
  static void amount(double value, String what) {
    that(
        value >= 0 && value <= 1e6,
        () -> what + " is " + value + ", but must be from 0 to 1000000");
  }

  static void probability(double value, String what) {
    that(value >= 0 && value <= 1, () -> what + " is " + value + ", but must be from 0 to 1");
  }
}
