package io.ramplan.dispatch.output;

import java.time.Instant;
import java.util.List;

/**
 * What changed for one team, with all that it is to know of its tour.
 *
 * @param revision counts from 1 within the team
 * @param workers all who are on the team now; none if it is cancelled
 * @param workersTakenOff those who were on it before this message
 * @param stops those done and begun, then those ahead; after the last, the team goes home. The plan
 *     may hold later ones, which it is told of when it is due to set off within the notice period
 * @param reason in words
 */
public record Assignment(
    String station,
    Instant at,
    String team,
    int revision,
    Kind kind,
    long planVersion,
    List<String> workers,
    List<String> workersTakenOff,
    Instant leave,
    Instant back,
    List<Stop> stops,
    String reason)
    implements Output {

  /** What happened to the team. */
  public enum Kind {
    ASSIGNED,
    CHANGED,
    CANCELLED
  }

  /** The stops whose work has not begun. */
  public List<Stop> stopsAhead() {
    return stops.stream().filter(stop -> stop.state() == Stop.State.PLANNED).toList();
  }
}
