package io.ramplan.travel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The speed of each other kind of vehicle over a baggage tug's. */
public record VehicleSpeeds(Map<String, Double> learnedRatios) {
  static final VehicleSpeeds NONE = new VehicleSpeeds(Map.of());

  private static final int LEAST_TRIPS = 10;

  public VehicleSpeeds {
    learnedRatios = Map.copyOf(learnedRatios);
  }

  /** Compares each kind's median slowdown with the tugs', where both have enough trips. */
  static VehicleSpeeds fit(List<Trip> trips) {
    Map<String, Double> medians = new HashMap<>();
    trips.stream()
        .collect(Collectors.groupingBy(trip -> trip.observed().kind()))
        .forEach(
            (kind, own) -> {
              if (own.size() >= LEAST_TRIPS) {
                medians.put(
                    kind, new Sample(own.stream().mapToDouble(Trip::slowdown).toArray()).median());
              }
            });
    Double tugs = medians.remove(Observation.TUG);
    if (tugs == null) {
      return NONE;
    }
    medians.replaceAll((kind, median) -> Math.exp(tugs - median));
    return new VehicleSpeeds(medians);
  }

  /** What to add to the logarithm of this trip's time, had a tug made it. */
  double toTug(Observation trip, TravelSettings settings) {
    String kind = trip.kind();
    return Math.log(
        settings.vehicleSpeedRatios().getOrDefault(kind, learnedRatios.getOrDefault(kind, 1.0)));
  }
}
