package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Stop;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tour that somebody would like, in terms that outlast the grid and the state it was made for.
 *
 * @param people those to take, if they are free
 */
public record Proposal(
    @Nullable String team,
    String formation,
    Map<String, Integer> headcount,
    Instant leave,
    List<String> tasks,
    List<String> people) {

  static Proposal of(PlannedTour tour) {
    return new Proposal(
        tour.team(),
        tour.formation(),
        tour.headcount(),
        tour.leave(),
        tour.stopsAhead().stream().map(Stop::task).toList(),
        tour.workers());
  }

  public Proposal with(@Nullable String otherTeam, List<String> otherTasks) {
    return new Proposal(otherTeam, formation, headcount, leave, otherTasks, people);
  }
}
