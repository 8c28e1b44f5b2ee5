package io.ramplan.travel;

import java.util.Locale;

/** Why an observation is not believed. */
public enum Refusal {
  ARRIVAL_BEFORE_DEPARTURE("it arrives before it departs"),
  ZERO_TIME("it takes no time"),
  IN_THE_FUTURE("it arrives in the future"),
  UNKNOWN_ROUTE("it has no distance, and is not between two places that the station knows"),
  IMPOSSIBLE_SPEED("it is impossibly fast"),
  REPEAT("it was already reported");

  private final String explanation;

  Refusal(String explanation) {
    this.explanation = explanation;
  }

  /** The cause's name in metrics and in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String explanation() {
    return explanation;
  }
}
