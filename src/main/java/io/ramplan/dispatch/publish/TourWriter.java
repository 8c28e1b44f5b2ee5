package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.horizon.Crew;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Itinerary;
import io.ramplan.dispatch.horizon.Person;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.PlannedTour.Phase;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.planning.NamedPlan;
import io.ramplan.dispatch.planning.NamedTour;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.model.Distribution;
import io.ramplan.model.Headcount;
import io.ramplan.model.Visit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a plan's tours in real time, with the work that their teams have behind them. */
record TourWriter(StationState state, Horizon horizon) {
  private static final double EARLY = 0.1;
  private static final double LATE = 0.9;

  /** The plan's tours and those of the teams on their way home, in the order of leaving. */
  List<PlannedTour> tours(NamedPlan plan) {
    List<PlannedTour> tours = new ArrayList<>();
    for (NamedTour named : plan.tours()) {
      List<Stop> ahead = named.evaluation().visits().stream().map(this::ahead).toList();
      Crew crew = named.team() == null ? null : horizon.crew(named.team());
      tours.add(
          tour(
              crew,
              named.tour().formation().id(),
              named.people(),
              named.tour().leave(),
              named.back(),
              ahead));
    }
    for (Crew crew : horizon.crews().values()) {
      if (crew.phase() == Phase.RETURNING && !crew.dissolved()) {
        String formation =
            horizon.previous().stream()
                .filter(tour -> crew.id().equals(tour.team()))
                .map(Proposal::formation)
                .findFirst()
                .orElse(crew.id());
        int back = crew.ready().quantile(horizon.instance().workforceQuantile());
        tours.add(tour(crew, formation, crew.people(), horizon.start(), back, List.of()));
      }
    }
    tours.sort(
        Comparator.comparing(PlannedTour::leave).thenComparing(tour -> tour.workers().get(0)));
    return tours;
  }

  private PlannedTour tour(
      @Nullable Crew crew,
      String formation,
      List<Person> people,
      int leave,
      int back,
      List<Stop> ahead) {
    Setup setup = horizon.setup();
    LiveTeam.Whereabouts seen = crew == null ? null : crew.team().whereabouts();
    return new PlannedTour(
        crew == null ? null : crew.id(),
        crew == null ? Phase.PLANNED : crew.phase(),
        formation,
        setup.byLevel(Person.count(people, setup.profile().levels().size())),
        Person.ids(people),
        seen == null ? time(leave) : seen.leftAt(),
        time(back),
        Stream.concat(crew == null ? Stream.empty() : behind(crew), ahead.stream()).toList());
  }

  private Stop ahead(Visit visit) {
    Demand demand = horizon.demand(visit.task().id());
    Distribution finish = visit.finish();
    int arrival = visit.arrival().median();
    return new Stop(
        demand.id(),
        demand.flight(),
        demand.direction(),
        demand.stand(),
        Stop.State.PLANNED,
        demand.window().earliestStart(),
        demand.window().latestFinish(),
        time(arrival),
        time(Math.max(arrival, visit.task().earliestStart())),
        time(finish.quantile(EARLY)),
        time(finish.median()),
        time(finish.quantile(LATE)),
        Math.min(1, visit.onTimeProbability()),
        visit.breached());
  }

  private Stream<Stop> behind(Crew crew) {
    Demands demands = new Demands(state);
    List<Stop> stops = new ArrayList<>();
    for (Flight flight : Itinerary.worked(crew.team(), state.flights())) {
      Demand demand = demands.of(flight);
      Flight.Work work = Objects.requireNonNull(flight.work());
      if (demand != null && (flight.served() || flight.id().equals(crew.begun()))) {
        Instant finish = Objects.requireNonNullElse(work.finishedAt(), time(crew.ready().max()));
        boolean late = flight.served() ? work.late() : willBeLate(crew, demand, work);
        String stand = work.place().equals(Demand.place(flight.id(), null)) ? null : work.place();
        stops.add(
            new Stop(
                demand.id(),
                demand.flight(),
                demand.direction(),
                stand,
                flight.served() ? Stop.State.DONE : Stop.State.BEGUN,
                demand.window().earliestStart(),
                demand.window().latestFinish(),
                work.startedAt(),
                work.startedAt(),
                finish,
                finish,
                finish,
                late ? 0 : 1,
                late));
      }
    }
    return stops.stream();
  }

  /** Judged by the exact time, which the grid's rounding would put up to a step later. */
  private boolean willBeLate(Crew crew, Demand demand, Flight.Work work) {
    Headcount workers = Person.count(crew.people(), horizon.setup().profile().levels().size());
    Instant finish =
        state
            .closure()
            .finish(
                work.startedAt(),
                demand.durationWith(workers, horizon.setup()).orElseThrow(),
                horizon.now(),
                horizon.setup().planning());
    Instant due = demand.window().latestFinish();
    return finish.isAfter(due) || horizon.now().isAfter(due);
  }

  private Instant time(int step) {
    return horizon.grid().time(step);
  }
}
