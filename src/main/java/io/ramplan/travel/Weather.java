package io.ramplan.travel;

/** The weather during a trip. */
public enum Weather {
  UNKNOWN,
  SUNNY,
  CLOUDY,
  RAINY,
  SNOWY
}
