package io.ramplan.formats.plan;

import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.instance.Case;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.model.Headcount;
import io.ramplan.model.Task;
import io.ramplan.model.TourEvaluation;
import io.ramplan.model.Visit;
import io.ramplan.solver.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The plan for an instance file as a timeline, in steps. */
record InstanceTimeline(Case solved, Solution solution) {
  private static final double EARLY = 0.1;
  private static final double LATE = 0.9;

  Timeline timeline() {
    List<Timeline.Row> rows =
        solution.evaluation().stream()
            .flatMap(plan -> plan.tours().stream())
            .map(this::row)
            .sorted(Comparator.comparingLong(Timeline.Row::leave))
            .toList();
    int first = solved.instance().horizonStart();
    long start = rows.isEmpty() ? first : rows.get(0).leave();
    Headcount workforce = solved.instance().workforce().at(first);
    List<LevelUse> staffing = new ArrayList<>();
    byLevel(workforce)
        .forEach(
            (level, count) -> staffing.add(LevelUse.of(level, start, rows, Map.of(start, count))));
    boolean planned = solution.evaluation().isPresent();
    return new Timeline(
        solved.file().name(),
        null,
        start,
        new Timeline.Quality(
            ResultJson.word(solution.status()),
            planned ? solution.gap() : null,
            solution.elapsed().toMillis() / 1000.0),
        rows,
        planned
            ? List.of()
            : solved.instance().tasks().stream().map(InstanceTimeline::task).toList(),
        staffing);
  }

  private Timeline.Row row(TourEvaluation tour) {
    return new Timeline.Row(
        null,
        null,
        byLevel(tour.tour().workers()),
        List.of(),
        tour.tour().leave(),
        tour.back(),
        tour.visits().stream().map(InstanceTimeline::job).toList());
  }

  private static Timeline.Job job(Visit visit) {
    int arrival = visit.arrival().median();
    return new Timeline.Job(
        task(visit.task()),
        Stop.State.PLANNED,
        arrival,
        Math.max(arrival, visit.task().earliestStart()),
        visit.finish().quantile(EARLY),
        visit.finish().median(),
        visit.finish().quantile(LATE),
        Math.min(1, visit.onTimeProbability()),
        visit.breached());
  }

  private static Timeline.Task task(Task task) {
    return new Timeline.Task(
        task.id(), task.id(), null, null, task.earliestStart(), task.latestFinish());
  }

  private Map<String, Integer> byLevel(Headcount workers) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int level = 0; level < workers.levels(); level++) {
      if (workers.at(level) > 0) {
        counts.put(solved.file().levels().get(level), workers.at(level));
      }
    }
    return counts;
  }
}
