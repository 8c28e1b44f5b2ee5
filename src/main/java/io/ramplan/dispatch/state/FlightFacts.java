package io.ramplan.dispatch.state;

import static io.ramplan.dispatch.state.Stamped.ifGiven;
import static io.ramplan.dispatch.state.Stamped.newest;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.FlightUpdate.Clearable;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.TaskWindow;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The newest word on each of a flight's fields. */
public record FlightFacts(
    Instant heardAt,
    @Nullable Stamped<Instant> scheduled,
    @Nullable Stamped<Instant> estimated,
    @Nullable Stamped<Instant> target,
    @Nullable Stamped<Instant> actual,
    @Nullable Stamped<String> aircraftType,
    @Nullable Stamped<FlightStatus> status,
    @Nullable Stamped<String> stand,
    @Nullable Stamped<Leg> inbound,
    @Nullable Stamped<Double> weight,
    @Nullable Stamped<Integer> connectingPassengers,
    @Nullable Stamped<TaskWindow> window,
    @Nullable Stamped<List<HandlingMode>> modes) {

  /** No flight is this early: such a time is on the wrong side of midnight. */
  private static final Duration WRONG_DAY = Duration.ofHours(12);

  public static FlightFacts of(FlightUpdate update) {
    Instant at = update.at();
    return new FlightFacts(
        at,
        ifGiven(update.leg().scheduled(), at),
        clearable(update.estimated(), Clearable.ESTIMATED, update),
        clearable(update.target(), Clearable.TARGET, update),
        clearable(update.actual(), Clearable.ACTUAL, update),
        ifGiven(update.aircraftType(), at),
        ifGiven(update.status(), at),
        clearable(update.stand(), Clearable.STAND, update),
        clearable(update.inbound(), Clearable.INBOUND, update),
        clearable(update.weight(), Clearable.WEIGHT, update),
        ifGiven(update.connectingPassengers(), at),
        clearable(update.window(), Clearable.WINDOW, update),
        clearable(update.modes(), Clearable.MODES, update));
  }

  /** Field by field the newer word, whichever of the two came first. */
  public FlightFacts merge(FlightFacts other) {
    return new FlightFacts(
        heardAt.isAfter(other.heardAt) ? heardAt : other.heardAt,
        newest(scheduled, other.scheduled),
        newest(estimated, other.estimated),
        newest(target, other.target),
        newest(actual, other.actual),
        newest(aircraftType, other.aircraftType),
        newest(status, other.status),
        newest(stand, other.stand),
        newest(inbound, other.inbound),
        newest(weight, other.weight),
        newest(connectingPassengers, other.connectingPassengers),
        newest(window, other.window),
        newest(modes, other.modes));
  }

  /** The best-known in-block or off-block time. */
  public @Nullable Instant bestTime() {
    Instant planned = Stamped.valueOf(scheduled);
    for (Instant time :
        Arrays.asList(
            Stamped.valueOf(actual), Stamped.valueOf(target), Stamped.valueOf(estimated))) {
      if (time != null && (planned == null || time.isAfter(planned.minus(WRONG_DAY)))) {
        return time;
      }
    }
    return planned;
  }

  public FlightStatus currentStatus() {
    return Objects.requireNonNullElse(Stamped.valueOf(status), FlightStatus.OPERATING);
  }

  /** The latest time that it speaks of, or at which it was spoken of. */
  public Instant lastRelevant() {
    TaskWindow own = Stamped.valueOf(window);
    Instant time = own == null ? bestTime() : own.hardLatestFinish();
    return time != null && time.isAfter(heardAt) ? time : heardAt;
  }

  private static <T> @Nullable Stamped<T> clearable(
      @Nullable T value, Clearable field, FlightUpdate update) {
    return value != null || update.cleared().contains(field)
        ? new Stamped<>(value, update.at())
        : null;
  }
}
