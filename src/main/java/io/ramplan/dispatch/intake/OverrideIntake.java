package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Cause;
import io.ramplan.dispatch.state.Closure;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies a dispatcher's pins and closures. Whether a pin can hold is judged with each plan. */
public record OverrideIntake(StationState state, @Nullable Instant now, Instant wall) {
  public void apply(DispatcherOverride override) {
    if (now != null && Duration.between(now, override.at()).toDays() > 0) {
      throw new RefusedEventException(
          "future", "the dispatcher's order is from " + override.at() + ", but it is only " + now);
    }
    switch (override.action()) {
      case PIN -> pin(override, override.team());
      case UNPIN -> pin(override, null);
      case CLOSE_RAMP, OPEN_RAMP -> closeOrOpen(override);
    }
  }

  /** A closing that was stamped ahead of the station's time calls for a plan once it holds. */
  public void noteClosingThatBegins() {
    Instant planned = state.time(StationState.Time.PLANNED);
    Closure closure = state.closure();
    Backlog backlog = new Backlog(state);
    if (now != null
        && planned != null
        && closure.closed(now)
        && !closure.closed(planned)
        && backlog.empty()) {
      backlog.note(Cause.STATION, closure.words(now), wall);
    }
  }

  private void pin(DispatcherOverride override, @Nullable String team) {
    Flight flight = state.flights().get(Objects.requireNonNull(override.task()));
    if (flight == null) {
      throw new RefusedEventException(
          "unknown", "the pin is refused: there is no task " + override.task());
    }
    if (team != null && state.teams().get(team) == null) {
      throw new RefusedEventException("unknown", "the pin is refused: there is no team " + team);
    }
    Stamped<String> pin = Stamped.newest(flight.pin(), new Stamped<>(team, override.at()));
    if (Objects.equals(Stamped.valueOf(pin), Stamped.valueOf(flight.pin()))) {
      state.flights().put(flight.withPin(pin));
      return;
    }
    Flight.Work work = flight.work();
    if (team != null && work != null && !work.team().equals(team)) {
      throw new RefusedEventException(
          "pin",
          "the pin is refused: team " + work.team() + " has already begun " + flight.leg().label());
    }
    state.flights().put(flight.withPin(pin));
    String words =
        "a dispatcher "
            + (team == null
                ? "unpinned " + flight.leg().label()
                : "pinned " + flight.leg().label() + " to " + team);
    new Backlog(state).note(Cause.task(flight.id()), words, wall);
  }

  private void closeOrOpen(DispatcherOverride override) {
    Closure before = state.closure();
    Closure after = before.with(override);
    state.setClosure(after);
    if (!after.equals(before) && (before.closed(override.at()) || after.closed(override.at()))) {
      new Backlog(state).note(Cause.STATION, after.words(override.at()), wall);
    }
  }
}
