package io.ramplan.web;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TaskWindow;
import io.ramplan.dispatch.output.PlannedFlight;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.RosteredWorker;
import io.ramplan.dispatch.output.Situation;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.StandName;
import io.ramplan.formats.events.JsonValues;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns actions on a plan into the events that a feed would send.
 *
 * @param lastAction the time of the last event that the board sent about the same subject
 */
record ActionEvents(StationPlan plan, Instant wall, Instant lastAction) {
  private static final Duration LONGEST = Duration.ofDays(1);

  Event of(Action action) {
    try {
      return switch (action.kind()) {
        case DELAY -> delay(flight(action), given(action.time(), "the new time"));
        case STAND -> move(flight(action), given(action.target(), "the stand"));
        case PIN -> pin(flight(action), given(action.target(), "the team"));
        case UNPIN -> unpin(flight(action));
        case ABSENT -> absent(worker(action), given(action.time(), "the absence's end"));
        case BACK -> withAbsence(worker(action), null);
      };
    } catch (IllegalArgumentException | BadInputException e) {
      throw new Refusal(400, "Nothing was sent: " + e.getMessage() + ".");
    }
  }

  /** Sets the field that decides the window now, so that the feed's next word replaces it. */
  private Event delay(PlannedFlight flight, Instant time) {
    TaskWindow window = flight.window();
    Instant before =
        flight.basis() == PlannedFlight.Basis.WINDOW
            ? window.earliestStart()
            : Objects.requireNonNull(flight.time());
    Duration delay = Duration.between(before, time);
    if (delay.abs().compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException("a flight can be moved by a day at most");
    }
    FlightUpdate.Builder update =
        FlightUpdate.of(plan.station(), stamp(flight.heardAt()), flight.leg());
    return switch (flight.basis()) {
      case SCHEDULED, ESTIMATED -> update.estimated(time).build();
      case TARGET -> update.target(time).build();
      case WINDOW ->
          update
              .window(
                  new TaskWindow(
                      time,
                      window.latestFinish().plus(delay),
                      window.hardLatestFinish().plus(delay)))
              .build();
      case ACTUAL -> throw conflict(flight.leg().label() + " already has an actual time");
    };
  }

  private Event move(PlannedFlight flight, String stand) {
    return new GateChange(
        plan.station(),
        stamp(flight.heardAt()),
        flight.leg(),
        StandName.of(JsonValues.text(stand)));
  }

  private Event pin(PlannedFlight flight, String team) {
    if (is(flight, Stop.State.BEGUN)) {
      throw conflict("work on " + flight.leg().label() + " has begun");
    }
    if (plan.tours().stream().map(PlannedTour::team).noneMatch(team::equals)) {
      throw conflict("team " + team + " is not in the plan");
    }
    return DispatcherOverride.pin(plan.station(), stamp(flight.heardAt()), flight.task(), team);
  }

  private Event unpin(PlannedFlight flight) {
    return DispatcherOverride.unpin(plan.station(), stamp(flight.heardAt()), flight.task());
  }

  private Event absent(RosteredWorker worker, Instant until) {
    if (until.isAfter(now().plus(LONGEST.multipliedBy(2)))) {
      throw new IllegalArgumentException("an absence marked here lasts two days at most");
    }
    return withAbsence(worker, new Period(now(), until));
  }

  /** The list replaces the one before it, so it repeats the absences that are still to come. */
  private Event withAbsence(RosteredWorker worker, @Nullable Period present) {
    List<Period> absences =
        Stream.concat(
                Stream.ofNullable(present),
                worker.absences().stream().filter(away -> away.from().isAfter(now())))
            .toList();
    return new CrewUpdate(
        plan.station(), stamp(worker.heardAt()), worker.id(), null, null, null, absences);
  }

  /** The station's time. Where events drive it, the latest plan's is the last that is known. */
  private Instant now() {
    return situation().clock() == StationProfile.Clock.WALL
        ? wall.truncatedTo(ChronoUnit.MILLIS)
        : plan.at();
  }

  /** Newer than all that the dispatcher saw, even if a feed's clock is ahead. */
  private Instant stamp(Instant heardAt) {
    return Collections.max(List.of(now(), heardAt.plusMillis(1), lastAction.plusMillis(1)));
  }

  private PlannedFlight flight(Action action) {
    PlannedFlight found =
        situation().flights().stream()
            .filter(flight -> flight.task().equals(action.subject()))
            .findFirst()
            .orElseThrow(() -> conflict("task " + action.subject() + " is not in the plan"));
    if (is(found, Stop.State.DONE)) {
      throw conflict(found.leg().label() + " is done");
    }
    return found;
  }

  private boolean is(PlannedFlight flight, Stop.State state) {
    return plan.tours().stream()
        .flatMap(tour -> tour.stops().stream())
        .anyMatch(stop -> stop.task().equals(flight.task()) && stop.state() == state);
  }

  private RosteredWorker worker(Action action) {
    return situation().workers().stream()
        .filter(worker -> worker.id().equals(action.subject()))
        .findFirst()
        .orElseThrow(() -> conflict(action.subject() + " is not on shift"));
  }

  private Situation situation() {
    Situation situation = plan.situation();
    if (situation == null) {
      throw conflict("the plan does not list its flights and workers");
    }
    return situation;
  }

  private static <T> T given(@Nullable T value, String name) {
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return value;
  }

  private static Refusal conflict(String cause) {
    return new Refusal(409, "Nothing was sent: " + cause + ".");
  }
}
