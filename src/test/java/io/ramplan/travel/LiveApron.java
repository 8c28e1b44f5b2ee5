package io.ramplan.travel;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A synthetic apron played forward at two trips a minute, with a refit every five minutes. */
final class LiveApron {
  private static final Duration BETWEEN_REFITS = Duration.ofMinutes(5);

  final SyntheticApron world;
  private final List<Observation> trips = new ArrayList<>();
  Instant now;
  TravelModel model;
  boolean everOff;

  /** Starts at this time, knowing this many trips of the week before. */
  LiveApron(long seed, int history, Instant start) {
    world = new SyntheticApron(40, seed);
    trips.addAll(world.trips(history, start.minus(Duration.ofDays(7)), Duration.ofDays(7), 1));
    now = start;
    model = TravelModel.prior();
    refit();
  }

  void play(int minutes, double factor) {
    for (int played = 0; played < minutes; played += 5) {
      trips.addAll(world.trips(10, now, BETWEEN_REFITS, factor));
      now = now.plus(BETWEEN_REFITS);
      refit();
    }
  }

  double coverageAt90(double factor) {
    return world.coverage(model, 0.9, now, factor);
  }

  private void refit() {
    List<Observation> arrived =
        trips.stream().filter(trip -> !trip.arrivedAt().isAfter(now)).toList();
    model = TravelLearner.refit(model, world.apron, arrived, now);
    everOff |= model.health().off();
  }
}
