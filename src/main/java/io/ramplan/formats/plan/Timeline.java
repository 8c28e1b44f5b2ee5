package io.ramplan.formats.plan;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.output.PlannedTour.Phase;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.instance.Case;
import io.ramplan.solver.Solution;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A station's plan or an instance's, as the board and the CSV show it.
 *
 * @param zone times are milliseconds since 1970, or steps if this is null
 * @param start when the plan was made, or when an instance's first tour leaves
 */
public record Timeline(
    String title,
    @Nullable ZoneId zone,
    long start,
    Quality quality,
    List<Row> rows,
    List<Task> unassigned,
    List<LevelUse> staffing) {

  /**
   * How good the plan is known to be.
   *
   * @param gap the share of its cost that is not proven necessary; null without a bound
   */
  public record Quality(String status, @Nullable Double gap, double seconds) {}

  /** One tour. An instance's has no team, no phase and no named workers. */
  public record Row(
      @Nullable String team,
      @Nullable Phase phase,
      Map<String, Integer> headcount,
      List<String> workers,
      long leave,
      long back,
      List<Job> jobs) {}

  /** What is to be done, and its window. */
  public record Task(
      String id,
      String name,
      @Nullable Direction direction,
      @Nullable String stand,
      long earliestStart,
      long due) {}

  /** A task on a tour: medians, and the 0.1- and 0.9-quantiles of its finish. */
  public record Job(
      Task task,
      Stop.State state,
      long arrival,
      long start,
      long finishEarly,
      long finish,
      long finishLate,
      double onTime,
      boolean atRisk) {}

  /** With a caveat after its title. */
  public Timeline noting(String note) {
    return new Timeline(title + ", " + note, zone, start, quality, rows, unassigned, staffing);
  }

  public static Timeline of(StationPlan plan) {
    return new StationTimeline(plan).timeline();
  }

  /** It has no rows if the solve found no plan. */
  public static Timeline of(Case solved, Solution solution) {
    return new InstanceTimeline(solved, solution).timeline();
  }
}
