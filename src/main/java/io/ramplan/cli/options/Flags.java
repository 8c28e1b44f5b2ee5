package io.ramplan.cli.options;

import io.ramplan.formats.BadInputException;
import java.util.function.Supplier;

/** Checks of the values given on the command line. */
public final class Flags {
  private Flags() {}

  public static void requireShare(String flag, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new BadInputException(flag + ": " + value + " is not from 0 to 1");
    }
  }

  public static void requireRange(String flag, long value, long least, long most) {
    if (value < least || value > most) {
      throw new BadInputException(flag + ": " + value + " is not from " + least + " to " + most);
    }
  }

  /** Turns the library's refusal of a value into bad input at a place. */
  public static <T> T checked(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(place + e.getMessage(), e);
    }
  }
}
