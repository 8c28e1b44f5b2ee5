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

  static void notNegative(double value, String what) {
    that(
        Double.isFinite(value) && value >= 0,
        () -> what + " is " + value + ", but must be finite and not negative");
  }

  static void probability(double value, String what) {
    that(value >= 0 && value <= 1, () -> what + " is " + value + ", but must be from 0 to 1");
  }
}
