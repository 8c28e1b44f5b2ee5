package io.ramplan.dispatch.event;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A dispatcher's decision.
 *
 * @param task the task to pin or unpin
 * @param team the team to pin it to
 * @param until when a closed ramp opens by itself; with none, it stays closed until it is opened
 * @param reason why the ramp is closed, such as {@code lightning}
 */
public record DispatcherOverride(
    String station,
    Instant at,
    Action action,
    @Nullable String task,
    @Nullable String team,
    @Nullable Instant until,
    @Nullable String reason)
    implements Event {

  /** What the dispatcher does. */
  public enum Action {
    PIN,
    UNPIN,
    CLOSE_RAMP,
    OPEN_RAMP
  }

  public DispatcherOverride {
    if (action == Action.PIN || action == Action.UNPIN) {
      Check.name(task, "the pin's task");
    }
    if (action == Action.PIN) {
      Check.name(team, "the pin's team");
    }
    if (until != null) {
      Check.withinADay(Duration.between(at, until), "the closure's length");
    }
    Check.optionalName(reason, "the reason");
  }

  public static DispatcherOverride pin(String station, Instant at, String task, String team) {
    return new DispatcherOverride(station, at, Action.PIN, task, team, null, null);
  }

  public static DispatcherOverride unpin(String station, Instant at, String task) {
    return new DispatcherOverride(station, at, Action.UNPIN, task, null, null, null);
  }

  public static DispatcherOverride closeRamp(
      String station, Instant at, @Nullable Instant until, @Nullable String reason) {
    return new DispatcherOverride(station, at, Action.CLOSE_RAMP, null, null, until, reason);
  }

  public static DispatcherOverride openRamp(String station, Instant at) {
    return new DispatcherOverride(station, at, Action.OPEN_RAMP, null, null, null, null);
  }
}
