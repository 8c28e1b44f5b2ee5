package io.ramplan.dispatch.output;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that needs a person. It is raised once, is updated with each new remedy, and later
 * clears.
 *
 * @param subject the id of the task, team or worker, or of the station
 * @param remedy the smallest one that a re-solve confirmed, once it is known
 */
public record Alert(
    String station,
    Instant at,
    Kind kind,
    String subject,
    State state,
    String message,
    @Nullable String remedy)
    implements Output {

  /** What is wrong. */
  public enum Kind {
    TASK_AT_RISK,
    TASK_UNSERVABLE,
    NOT_ACKNOWLEDGED,
    PIN_REFUSED,
    UNKNOWN_STAND,
    UNKNOWN_AIRCRAFT,
    UNKNOWN_LEVEL,
    FEED_SILENT,
    TRAVEL_MODEL_OFF,
    SOLVER_FAILED,
    HORIZON_FULL
  }

  /** Where an alert is in its life. */
  public enum State {
    RAISED,
    UPDATED,
    CLEARED
  }

  /** The same for every message about one alert of a station. */
  public String key() {
    return kind + "/" + subject;
  }
}
