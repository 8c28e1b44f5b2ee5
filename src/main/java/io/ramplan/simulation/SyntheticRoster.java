package io.ramplan.simulation;

import java.util.List;
import java.util.Locale;

/** A made-up roster: one mix of levels and one pattern of shifts, at any size. */
public final class SyntheticRoster {
  /** Of ten workers, five are of level 3, three of level 4 and two of level 5. */
  private static final List<String> LEVELS =
      List.of("3", "4", "5", "3", "4", "3", "5", "3", "4", "3");

  private SyntheticRoster() {}

  public static String id(int index) {
    return String.format(Locale.ROOT, "W%03d", index + 1);
  }

  public static String level(int index) {
    return LEVELS.get(index % LEVELS.size());
  }
}
