package io.ramplan.dispatch.event;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks of an event's fields, whose messages name the field and its value. */
final class Check {
  private static final int LONGEST_NAME = 200;

  private Check() {}

  static void that(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }

  static void name(@Nullable String value, String field) {
    if (value == null || value.isBlank()) {
      throw new IllegalArgumentException(field + " is missing");
    }
    optionalName(value, field);
  }

  static void optionalName(@Nullable String value, String field) {
    if (value != null && (value.isBlank() || value.length() > LONGEST_NAME)) {
      that(!value.isBlank(), field + " is blank");
      range(value.length(), 1, LONGEST_NAME, "the length of " + field);
    }
  }

  static void range(double value, long least, long most, String field) {
    if (!(value >= least && value <= most)) {
      String shown =
          value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
      throw new IllegalArgumentException(
          "%s is %s, but must be from %d to %d".formatted(field, shown, least, most));
    }
  }

  static void range(Duration value, Duration least, Duration most, String field) {
    if (value.compareTo(least) < 0 || value.compareTo(most) > 0) {
      throw new IllegalArgumentException(
          "%s is %s, but must be from %s to %s"
              .formatted(field, words(value), words(least), words(most)));
    }
  }

  static void withinADay(Duration value, String field) {
    range(value, Duration.ZERO, Duration.ofDays(1), field);
  }

  private static String words(Duration value) {
    return value.toString().substring(2).toLowerCase(Locale.ROOT);
  }
}
