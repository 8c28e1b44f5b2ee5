package io.ramplan.travel;

/** Range checks whose message names the value. */
final class Bounds {
  private Bounds() {}

  static void check(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name
              + " is "
              + plain(value)
              + ", but must be from "
              + plain(least)
              + " to "
              + plain(most));
    }
  }

  private static String plain(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
