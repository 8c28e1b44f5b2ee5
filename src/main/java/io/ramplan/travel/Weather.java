package io.ramplan.travel;

import java.util.List;

/** The weather during a trip. */
public enum Weather {
  UNKNOWN,
  SUNNY,
  CLOUDY,
  RAINY,
  SNOWY;

  /** The kinds that can be reported, in the order of their columns in a regression. */
  public static final List<Weather> KNOWN = List.of(SUNNY, CLOUDY, RAINY, SNOWY);
}
