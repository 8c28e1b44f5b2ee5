package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.model.Instance;
import io.ramplan.model.Team;
import io.ramplan.model.Tour;
import io.ramplan.model.TourEvaluation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sorts the dispatcher's pins into those that can hold and those that cannot, with the reason. */
final class Pins {
  private final Instance instance;
  private final Map<String, String> held = new LinkedHashMap<>();
  private final Map<String, String> refused = new LinkedHashMap<>();

  Pins(StationState state, Instance instance, Map<String, Demand> demands, Grid grid) {
    this.instance = instance;
    Function<Integer, String> clock = step -> state.requireSetup().clockTime(grid.time(step));
    for (String id : demands.keySet()) {
      String team = Stamped.valueOf(Objects.requireNonNull(state.flights().get(id)).pin());
      if (team != null) {
        obstacle(id, team, clock)
            .ifPresentOrElse(reason -> refused.put(id, reason), () -> held.put(id, team));
      }
    }
  }

  Map<String, String> held() {
    return held;
  }

  Map<String, String> refused() {
    return refused;
  }

  private Optional<String> obstacle(String taskId, String teamId, Function<Integer, String> clock) {
    Team team =
        instance.teams().stream().filter(each -> each.id().equals(teamId)).findFirst().orElse(null);
    if (team == null) {
      return Optional.of("the team is on its way home, back or cancelled");
    }
    if (instance.tasks().stream().noneMatch(task -> task.id().equals(taskId))
        || instance.task(taskId).durationWith(team.formation()).isEmpty()) {
      return Optional.of("the team's size or skills do not fit the aircraft");
    }
    List<String> tasks =
        Stream.concat(
                held.keySet().stream().filter(id -> teamId.equals(held.get(id))), Stream.of(taskId))
            .sorted(Comparator.comparingInt(id -> instance.task(id).earliestStart()))
            .toList();
    int back =
        TourEvaluation.of(
                instance,
                new Tour(team.formation(), team.workers(), instance.horizonStart(), tasks, teamId))
            .back();
    return back <= team.backBy()
        ? Optional.empty()
        : Optional.of(
            "the team would be back at %s, but its people are free only until %s"
                .formatted(clock.apply(back), clock.apply(team.backBy())));
  }
}
