package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.output.PlannedTour.Phase;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.model.Instance;
import io.ramplan.model.Prices;
import io.ramplan.model.Task;
import io.ramplan.model.TravelTimes;
import io.ramplan.model.Workforce;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts the horizon from a station's state. */
public final class HorizonCutter {
  /** A stop whose earliest start moves by this much is news to its team. */
  public static final Duration NOTEWORTHY_MOVE = Duration.ofMinutes(10);

  /** A task that a team knows of stays planned this far past the horizon, lest it come and go. */
  private static final Duration TOLD_EXTRA = Duration.ofMinutes(30);

  /** Past this many, tasks wait for a later horizon, so that a flood cannot stall the station. */
  private static final int MOST_TASKS = 400;

  /** A further stop costs a message, but undoes nothing that a crew was told. */
  private static final double ADDITION_SHARE = 0.25;

  private final StationState state;
  private final UnaryOperator<TravelTimes> view;
  private @Nullable StationTravel travel;

  /** Makes a cutter whose instances see the station's travel times through {@code view}. */
  public HorizonCutter(StationState state, UnaryOperator<TravelTimes> view) {
    this.state = state;
    this.view = view;
  }

  public Horizon cut(Instant now) {
    Setup setup = state.requireSetup();
    PlanningSettings settings = setup.planning();
    Grid grid = Grid.around(now, settings.step());
    TravelTimes times = travelOn(grid);
    int start = grid.ceiling(state.closure().reopens(now, settings));

    Roster roster = new Roster(state);
    Locator locator = new Locator(state, roster, grid, times, now, start);
    Map<String, Crew> crews = new LinkedHashMap<>();
    state.activeTeams().forEach(team -> crews.put(team.id(), locator.locate(team)));
    List<StrayWork> strays = StrayWork.find(state, roster, now);
    List<Demand> due = due(crews.values(), strays, now);
    Map<String, Demand> demands = new LinkedHashMap<>();
    due.stream()
        .limit(MOST_TASKS)
        .sorted(Comparator.comparing(demand -> demand.window().latestFinish()))
        .forEach(demand -> demands.put(demand.id(), demand));
    List<Task> wanted =
        demands.values().stream().map(demand -> demand.toTask(grid, setup)).toList();

    Calendar calendar =
        roster.calendar(
            grid, start, end(wanted, crews.values(), start) + grid.steps(Demands.GIVE_UP_AFTER));
    for (Crew crew : crews.values()) {
      if (crew.phase() == Phase.RETURNING) {
        crew.people()
            .forEach(
                person ->
                    calendar.book(
                        person, start, crew.ready().quantile(settings.workforceQuantile())));
      }
    }
    strays.forEach(
        stray ->
            stray
                .people()
                .forEach(person -> calendar.book(person, start, grid.ceiling(stray.back()))));
    List<Task> tasks = wanted.stream().filter(task -> canBeFormed(task, calendar, start)).toList();
    Instance unstaffed =
        Instance.builder(setup.depot(), times, Workforce.constant(setup.headcount(Map.of())))
            .horizonStart(start)
            .serviceLevel(settings.serviceLevel())
            .workforceQuantile(settings.workforceQuantile())
            .formations(setup.formations())
            .prices(
                new Prices(
                    settings.breachPrice(),
                    settings.changePrice(),
                    settings.changePrice() * ADDITION_SHARE))
            .tasks(tasks)
            .teams(new TeamCutter(state, grid, calendar, start, tasks).teams(crews.values()))
            .build();
    Pins pins = new Pins(state, unstaffed, demands, grid);
    Instance instance =
        unstaffed.toBuilder()
            .workforce(Horizon.workforce(calendar, crews, unstaffed))
            .pins(pins.held())
            .build();
    return new Horizon(
        now,
        grid,
        setup,
        instance,
        demands,
        due.size() - demands.size(),
        calendar,
        crews,
        pins.refused(),
        state.plannedTours().stream().map(Proposal::of).toList());
  }

  /** Whether a task that starts then may be in a horizon that is cut now. */
  public static boolean inReach(Demand demand, Setup setup, Instant now) {
    return !demand
        .window()
        .earliestStart()
        .isAfter(now.plus(setup.planning().horizon()).plus(TOLD_EXTRA));
  }

  /** The open tasks: first those promised to a team, then those that can still be on time. */
  private List<Demand> due(Collection<Crew> crews, List<StrayWork> strays, Instant now) {
    Setup setup = state.requireSetup();
    Set<String> begun = new HashSet<>();
    strays.forEach(stray -> begun.add(stray.task()));
    Set<String> promised = new HashSet<>();
    for (Crew crew : crews) {
      Optional.ofNullable(crew.begun()).ifPresent(begun::add);
      crew.team().told().stops().forEach(stop -> promised.add(stop.task()));
    }
    Demands all = new Demands(state);
    Instant edge = now.plus(setup.planning().horizon());
    List<Demand> due = new ArrayList<>();
    for (Flight flight : state.flights().values()) {
      Demand demand = begun.contains(flight.id()) ? null : all.open(flight, now);
      if (Stamped.valueOf(flight.pin()) != null) {
        promised.add(flight.id());
      }
      if (demand != null
          && (promised.contains(flight.id())
              ? inReach(demand, setup, now)
              : !demand.window().earliestStart().isAfter(edge))) {
        due.add(demand);
      }
    }
    due.sort(
        Comparator.comparing((Demand demand) -> !promised.contains(demand.id()))
            .thenComparing(demand -> demand.window().hardLatestFinish().isBefore(now))
            .thenComparing(demand -> demand.window().latestFinish()));
    return due;
  }

  private static int end(List<Task> tasks, Collection<Crew> crews, int start) {
    IntStream finishes =
        tasks.stream()
            .mapToInt(
                task ->
                    Math.max(start, task.earliestStart())
                        + task.earliestFinish()
                        - task.earliestStart());
    return IntStream.concat(finishes, crews.stream().mapToInt(crew -> crew.ready().max()))
        .reduce(start, Math::max);
  }

  private static boolean canBeFormed(Task task, Calendar calendar, int start) {
    int from = Math.max(start, task.earliestStart());
    return task.modes().stream()
        .anyMatch(
            mode ->
                calendar
                    .openings(mode.formation().workers(), from, mode.duration())
                    .findAny()
                    .isPresent());
  }

  private TravelTimes travelOn(Grid grid) {
    if (travel == null || !travel.holdFor(state.requireSetup(), state.travelModel(), grid)) {
      travel = new StationTravel(state.requireSetup(), state.travelModel(), grid);
    }
    return view.apply(travel);
  }
}
