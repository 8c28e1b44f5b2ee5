package io.ramplan.dispatch.publish;

import static io.ramplan.dispatch.state.Stamped.listOf;

import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.output.PlannedFlight;
import io.ramplan.dispatch.output.PlannedFlight.Basis;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.RosteredWorker;
import io.ramplan.dispatch.output.Situation;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.FlightFacts;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.Worker;
import io.ramplan.travel.TravelHealth;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what a plan was made from. */
record SituationWriter(StationState state, Instant now) {
  private static final double CHECKED_LEVEL = 0.9;
  private static final int LEAST_TRIPS = 20;
  private static final Duration SLACK = Duration.ofMinutes(1);

  Situation of(List<PlannedTour> tours, List<String> unassigned) {
    StationProfile profile = state.requireSetup().profile();
    PlanningSettings settings = profile.planning();
    TravelHealth health = state.travelModel().health();
    // A re-plan just short of a renewal puts that off by one more period.
    Duration renewal = settings.replanEvery().plus(settings.timeLimit()).multipliedBy(2);
    return new Situation(
        profile.clock(),
        profile.clock() == StationProfile.Clock.WALL ? now.plus(renewal).plus(SLACK) : null,
        settings.serviceLevel(),
        profile.levels(),
        state.closure().closed(now) ? state.closure().words(now) : null,
        health.trips() < LEAST_TRIPS && !health.off() ? null : health.coverage(CHECKED_LEVEL),
        health.off(),
        flights(tours, unassigned),
        workers(tours, settings.horizon()));
  }

  /**
   * Whether a plan with the same tours is still news. On the wall clock it is renewed now and then,
   * so that a reader can tell a quiet station from a stopped planner.
   */
  boolean isNews(StationPlan old, StationPlan next) {
    Situation before = old.situation();
    Situation after = Objects.requireNonNull(next.situation());
    return before == null
        || (after.staleAfter() != null
            && !old.at().plus(state.requireSetup().planning().replanEvery()).isAfter(now))
        || before.clock() != after.clock()
        || before.travelModelOff() != after.travelModelOff()
        || !Objects.equals(before.closure(), after.closure())
        || !before.flights().equals(after.flights())
        || !before.workers().equals(after.workers());
  }

  private List<PlannedFlight> flights(List<PlannedTour> tours, List<String> unassigned) {
    Demands demands = new Demands(state);
    return Stream.concat(
            tours.stream().flatMap(tour -> tour.stops().stream()).map(Stop::task),
            unassigned.stream())
        .flatMap(task -> Stream.ofNullable(state.flights().get(task)))
        .flatMap(flight -> Stream.ofNullable(demands.of(flight)).map(need -> flight(flight, need)))
        .toList();
  }

  private static PlannedFlight flight(Flight flight, Demand demand) {
    Instant heardAt = flight.facts().heardAt();
    Stamped<String> pin = flight.pin();
    return new PlannedFlight(
        flight.id(),
        flight.leg(),
        flight.facts().bestTime(),
        basis(flight.facts()),
        demand.window(),
        demand.stand(),
        Stamped.valueOf(pin),
        pin != null && pin.at().isAfter(heardAt) ? pin.at() : heardAt);
  }

  private static Basis basis(FlightFacts facts) {
    Instant time = facts.bestTime();
    if (time == null || Stamped.valueOf(facts.window()) != null) {
      return Basis.WINDOW;
    }
    if (time.equals(Stamped.valueOf(facts.actual()))) {
      return Basis.ACTUAL;
    }
    if (time.equals(Stamped.valueOf(facts.target()))) {
      return Basis.TARGET;
    }
    return time.equals(Stamped.valueOf(facts.estimated())) ? Basis.ESTIMATED : Basis.SCHEDULED;
  }

  private List<RosteredWorker> workers(List<PlannedTour> tours, Duration horizon) {
    Set<String> busy =
        tours.stream().flatMap(tour -> tour.workers().stream()).collect(Collectors.toSet());
    Period soon = new Period(now, now.plus(horizon));
    Period today = new Period(now, now.plus(Duration.ofDays(1)));
    List<RosteredWorker> workers = new ArrayList<>();
    for (Worker worker : state.workers().values()) {
      String level = Stamped.valueOf(worker.level());
      if (level != null
          && (busy.contains(worker.id()) || !within(soon, worker.shifts()).isEmpty())) {
        workers.add(
            new RosteredWorker(
                worker.id(),
                level,
                within(today, worker.shifts()),
                within(today, worker.breaks()),
                within(new Period(now, Instant.MAX), worker.absences()),
                worker.heardAt()));
      }
    }
    workers.sort(Comparator.comparing(RosteredWorker::id));
    return workers;
  }

  private static List<Period> within(Period span, @Nullable Stamped<List<Period>> periods) {
    return listOf(periods).stream().filter(span::overlaps).toList();
  }
}
