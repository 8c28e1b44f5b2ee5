package io.ramplan.dispatch.event;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a team did at {@code at}. Any report may be missing: later ones imply the earlier.
 *
 * @param task the task that it started or finished
 * @param place where it arrived
 * @param revision the assignment that it acknowledged or declined; null for the latest by then
 */
public record Progress(
    String station,
    Instant at,
    String team,
    Kind kind,
    @Nullable String task,
    @Nullable String place,
    @Nullable Integer revision)
    implements Event {

  /** The steps of a tour. */
  public enum Kind {
    ACKNOWLEDGED,
    DECLINED,
    LEFT,
    ARRIVED,
    STARTED,
    FINISHED,
    BACK
  }

  public Progress {
    Check.name(team, "the team");
    if (kind == Kind.STARTED || kind == Kind.FINISHED) {
      Check.name(task, "the task that team " + team + " reports on");
    } else if (kind == Kind.ARRIVED) {
      Check.name(place, "the place where team " + team + " arrived");
    }
  }

  public static Progress of(String station, Instant at, String team, Kind kind) {
    return new Progress(station, at, team, kind, null, null, null);
  }

  public static Progress onTask(String station, Instant at, String team, Kind kind, String task) {
    return new Progress(station, at, team, kind, task, null, null);
  }

  public static Progress arrived(String station, Instant at, String team, String place) {
    return new Progress(station, at, team, Kind.ARRIVED, null, place, null);
  }
}
