package io.ramplan.dispatch.output;

import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.TaskWindow;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The flight behind one of a plan's tasks.
 *
 * @param time the best-known in-block or off-block time
 * @param pinnedTo the team that a dispatcher tied the task to
 * @param heardAt an event must be later than this to be sure to win
 */
public record PlannedFlight(
    String task,
    Leg leg,
    @Nullable Instant time,
    Basis basis,
    TaskWindow window,
    @Nullable String stand,
    @Nullable String pinnedTo,
    Instant heardAt) {

  /** The field of a flight update that decides the task's window. */
  public enum Basis {
    SCHEDULED,
    ESTIMATED,
    TARGET,
    ACTUAL,
    WINDOW
  }
}
