package io.ramplan.dispatch.output;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One tour of a plan.
 *
 * @param team null until the tour is announced
 * @param headcount its workers, by skill level
 * @param back when its workers are expected to be free again
 */
public record PlannedTour(
    @Nullable String team,
    Phase phase,
    String formation,
    Map<String, Integer> headcount,
    List<String> workers,
    Instant leave,
    Instant back,
    List<Stop> stops) {

  /** How far a tour has come. */
  public enum Phase {
    PLANNED,
    ANNOUNCED,
    OUT,
    RETURNING
  }

  /** The stops whose work has not begun. */
  public List<Stop> stopsAhead() {
    return stops.stream().filter(stop -> stop.state() == Stop.State.PLANNED).toList();
  }
}
