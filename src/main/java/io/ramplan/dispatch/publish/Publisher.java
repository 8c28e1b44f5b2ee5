package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.horizon.Crew;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Itinerary;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.planning.NamedPlan;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.LiveTeam.Whereabouts;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.StationState.Count;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.solver.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a plan in force, and says what changed. A plan that changes nothing sends nothing. */
public record Publisher(StationState state, Instant now) {

  /**
   * How a plan came about.
   *
   * @param lowerBound null unless the solver worked on this very horizon
   * @param failure why the solver gave no plan
   */
  public record Origin(@Nullable Double lowerBound, Duration elapsed, @Nullable String failure) {}

  public List<Output> publish(Horizon horizon, NamedPlan plan, Origin origin) {
    StationPlan old = state.plan();
    long version = old == null ? 1 : old.version() + 1;
    if (old != null) {
      countGivenUp(old);
    }
    Reasons reasons = new Reasons(state, now);
    Announcer announcer = new Announcer(state, now, version, reasons);
    List<PlannedTour> tours = tell(horizon, plan, announcer);

    PlanEvaluation evaluation = plan.evaluation();
    Double bound = origin.lowerBound();
    bound =
        bound != null
                && plan.unassigned().isEmpty()
                && bound <= evaluation.total() + NamedPlan.PROVEN
            ? bound
            : null;
    Status status =
        !plan.breached().isEmpty() || !plan.unassigned().isEmpty()
            ? Status.BEST_EFFORT
            : bound != null && evaluation.total() - bound <= NamedPlan.PROVEN
                ? Status.OPTIMAL
                : Status.FEASIBLE;
    StationPlan next =
        new StationPlan(
            state.id(),
            now,
            version,
            horizon.setup().profile().zone(),
            status,
            evaluation.objective(),
            evaluation.breachPrice(),
            evaluation.changePrice(),
            bound,
            reasons.trigger(),
            state.travelModel().version(),
            origin.elapsed().toMillis() / 1000.0,
            origin.failure(),
            tours,
            plan.unassigned(),
            state.count(Count.SERVED),
            state.count(Count.LATE),
            new SituationWriter(state, now).of(tours, plan.unassigned()));

    List<Output> outputs = new ArrayList<>();
    if (old == null || !announcer.sent().isEmpty() || !sameContent(old, next)) {
      state.setPlan(next);
      outputs.add(next);
    }
    outputs.addAll(announcer.sent());
    outputs.addAll(new PlanAlerts(state, horizon).review(plan, tours, origin.failure()));
    return outputs;
  }

  /** Announces the tours of the plan in force that have come within the notice period. */
  public List<Output> announceDue() {
    StationPlan old = state.plan();
    if (old == null) {
      return List.of();
    }
    Announcer announcer = new Announcer(state, now, old.version() + 1, new Reasons(state, now));
    // A clock that events drive may jump, and the plan then runs as if it had not. Real time does
    // not.
    boolean assumed =
        state.requireSetup().planning().assumeProgress()
            && state.requireSetup().profile().clock() == StationProfile.Clock.EVENTS;
    List<PlannedTour> tours =
        old.tours().stream()
            .map(
                tour ->
                    assumed || !tour.leave().isBefore(now) ? announcer.announceIfDue(tour) : tour)
            .toList();
    if (announcer.sent().isEmpty()) {
      return List.of();
    }
    StationPlan next =
        new StationPlan(
            state.id(),
            now,
            old.version() + 1,
            old.zone(),
            old.status(),
            old.objective(),
            old.breachPrice(),
            old.changePrice(),
            old.lowerBound(),
            "a tour is due to be announced",
            old.travelModelVersion(),
            old.solveSeconds(),
            old.solverFailure(),
            tours,
            old.unassigned(),
            old.served(),
            old.late(),
            new SituationWriter(state, now).of(tours, old.unassigned()));
    state.setPlan(next);
    return Stream.<Output>concat(Stream.of(next), announcer.sent().stream()).toList();
  }

  private List<PlannedTour> tell(Horizon horizon, NamedPlan plan, Announcer announcer) {
    List<PlannedTour> tours =
        new TourWriter(state, horizon)
            .tours(plan).stream()
                .map(tour -> announcer.releaseIfFarOff(tour, horizon.instance().pins().values()))
                .toList();
    for (LiveTeam team : List.copyOf(state.teams().values())) {
      if (!team.active()
          && Itinerary.remaining(team, state.flights()).stream()
              .anyMatch(stop -> horizon.demands().containsKey(stop.task()))) {
        announcer.cancel(team);
      }
    }
    for (Crew crew : horizon.crews().values()) {
      Optional<PlannedTour> own =
          tours.stream().filter(tour -> crew.id().equals(tour.team())).findFirst();
      own.ifPresentOrElse(
          tour -> announcer.update(crew.team(), tour, horizon.grid().time(horizon.start())),
          () -> announcer.cancel(crew.team()));
      abandonWork(crew);
      redirect(crew, horizon);
    }
    return tours.stream().map(announcer::announceIfDue).toList();
  }

  /** A task that was planned and is given up counts as late, once. */
  private void countGivenUp(StationPlan old) {
    Demands demands = new Demands(state);
    Stream.concat(
            old.tours().stream().flatMap(tour -> tour.stops().stream()).map(Stop::task),
            old.unassigned().stream())
        .filter(
            task ->
                demands.givenUp(state.flights().get(task), now)
                    && state.givenUp().get(task) == null)
        .forEach(
            task -> {
              state.givenUp().put(task, task);
              state.add(Count.LATE, 1);
            });
  }

  /** Begun work that its team cannot finish is open again, whole. */
  private void abandonWork(Crew crew) {
    for (Flight flight : Itinerary.worked(crew.team(), state.flights())) {
      if (!flight.served() && !flight.id().equals(crew.begun())) {
        state.flights().put(flight.withWork(null));
      }
    }
  }

  /**
   * A team that is sent elsewhere first ends the leg that it is driving, and goes on from there.
   */
  private void redirect(Crew crew, Horizon horizon) {
    LiveTeam team = state.teams().require(crew.id());
    Whereabouts seen = team.whereabouts();
    if (seen == null
        || crew.begun() != null
        || Itinerary.heading(team, state).equals(crew.place())
        || team.told().equals(crew.team().told())) {
      return;
    }
    PlanningSettings settings = horizon.setup().planning();
    Instant there =
        seen.place().equals(crew.place())
            ? seen.departs()
            : horizon
                .grid()
                .time(
                    crew.ready()
                        .quantile(settings.assumeProgress() ? 0.5 : settings.workforceQuantile()));
    state.put(team.withWhereabouts(seen.turningAt(crew.place(), there, now)));
  }

  private boolean sameContent(StationPlan old, StationPlan next) {
    return old.tours().equals(next.tours())
        && old.unassigned().equals(next.unassigned())
        && old.served() == next.served()
        && old.late() == next.late()
        && (old.solverFailure() == null) == (next.solverFailure() == null)
        && !new SituationWriter(state, now).isNews(old, next);
  }
}
