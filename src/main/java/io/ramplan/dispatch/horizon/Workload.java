package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.model.Instance;
import io.ramplan.model.Workforce;
import io.ramplan.travel.TravelLearner;
import io.ramplan.travel.TravelModel;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The tasks that may start within one shift, as an instance without workers.
 *
 * @param begins in the station's zone
 */
public record Workload(ZonedDateTime begins, Instance instance) {
  /** Time enough to drive to a task that starts with the shift. */
  private static final Duration LEAD_IN = Duration.ofHours(1);

  /** Divides the flights of a station that has not run yet, and leaves out shifts with none. */
  public static List<Workload> byShift(StationState state, Collection<LocalTime> shiftStarts) {
    ZoneId zone = state.requireSetup().profile().zone();
    Map<ZonedDateTime, List<Demand>> byShift = new TreeMap<>();
    for (Demand demand : new Demands(state).ahead()) {
      byShift
          .computeIfAbsent(
              shiftAt(demand.window().earliestStart(), shiftStarts, zone),
              shift -> new ArrayList<>())
          .add(demand);
    }
    List<Workload> workloads = new ArrayList<>();
    byShift.forEach((begins, due) -> workloads.add(new Workload(begins, instance(state, due))));
    return workloads;
  }

  private static ZonedDateTime shiftAt(Instant time, Collection<LocalTime> starts, ZoneId zone) {
    return starts.stream()
        .map(start -> time.atZone(zone).toLocalDate().atTime(start))
        .flatMap(start -> Stream.of(start.atZone(zone), start.minusDays(1).atZone(zone)))
        .filter(start -> !start.toInstant().isAfter(time))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static Instance instance(StationState state, List<Demand> due) {
    Setup setup = state.requireSetup();
    PlanningSettings settings = setup.planning();
    Grid grid = Grid.around(due.get(0).window().earliestStart().minus(LEAD_IN), settings.step());
    TravelModel model =
        settings.refitEvery().isZero()
            ? state.travelModel()
            : TravelLearner.refit(
                state.travelModel(), setup.apron(), state.observations().values(), grid.origin());
    return Instance.builder(
            setup.depot(),
            new StationTravel(setup, model, grid),
            Workforce.constant(setup.headcount(Map.of())))
        .serviceLevel(settings.serviceLevel())
        .workforceQuantile(settings.workforceQuantile())
        .formations(setup.formations())
        .tasks(due.stream().map(demand -> demand.toTask(grid, setup)).toList())
        .build();
  }
}
