package io.ramplan.formats.plan;

import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.output.PlannedFlight;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.RosteredWorker;
import io.ramplan.dispatch.output.Situation;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.instance.ResultJson;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A station's plan as a timeline. */
record StationTimeline(StationPlan plan) {
  Timeline timeline() {
    long start = plan.at().toEpochMilli();
    List<Timeline.Row> rows = plan.tours().stream().map(StationTimeline::row).toList();
    Situation situation = plan.situation();
    List<PlannedFlight> flights = situation == null ? List.of() : situation.flights();
    List<LevelUse> staffing =
        situation == null
            ? List.of()
            : situation.levels().stream()
                .map(level -> LevelUse.of(level, start, rows, shiftChanges(situation, level)))
                .toList();
    return new Timeline(
        plan.station(),
        plan.zone(),
        start,
        new Timeline.Quality(ResultJson.word(plan.status()), plan.gap(), plan.solveSeconds()),
        rows,
        flights.stream()
            .filter(flight -> plan.unassigned().contains(flight.task()))
            .map(StationTimeline::task)
            .toList(),
        staffing);
  }

  private static Timeline.Row row(PlannedTour tour) {
    return new Timeline.Row(
        tour.team(),
        tour.phase(),
        tour.headcount(),
        tour.workers(),
        tour.leave().toEpochMilli(),
        tour.back().toEpochMilli(),
        tour.stops().stream().map(StationTimeline::job).toList());
  }

  private static Timeline.Job job(Stop stop) {
    return new Timeline.Job(
        new Timeline.Task(
            stop.task(),
            stop.flight(),
            stop.direction(),
            stop.stand(),
            stop.earliestStart().toEpochMilli(),
            stop.latestFinish().toEpochMilli()),
        stop.state(),
        stop.arrival().toEpochMilli(),
        stop.start().toEpochMilli(),
        stop.finishEarly().toEpochMilli(),
        stop.finish().toEpochMilli(),
        stop.finishLate().toEpochMilli(),
        stop.onTimeProbability(),
        stop.atRisk());
  }

  private static Timeline.Task task(PlannedFlight flight) {
    return new Timeline.Task(
        flight.task(),
        flight.leg().label(),
        flight.leg().direction(),
        flight.stand(),
        flight.window().earliestStart().toEpochMilli(),
        flight.window().latestFinish().toEpochMilli());
  }

  private static Map<Long, Integer> shiftChanges(Situation situation, String level) {
    Map<Long, Integer> changes = new TreeMap<>();
    for (RosteredWorker worker : situation.workers()) {
      if (worker.level().equals(level)) {
        boolean before = false;
        for (Instant edge : edges(worker)) {
          boolean after =
              any(worker.shifts(), edge)
                  && !any(worker.breaks(), edge)
                  && !any(worker.absences(), edge);
          changes.merge(edge.toEpochMilli(), (after ? 1 : 0) - (before ? 1 : 0), Integer::sum);
          before = after;
        }
      }
    }
    return changes;
  }

  private static List<Instant> edges(RosteredWorker worker) {
    return Stream.of(worker.shifts(), worker.breaks(), worker.absences())
        .flatMap(List::stream)
        .flatMap(period -> Stream.of(period.from(), period.until()))
        .sorted()
        .toList();
  }

  private static boolean any(List<Period> periods, Instant time) {
    return periods.stream().anyMatch(period -> period.contains(time));
  }
}
