package io.ramplan.solver.branching;

import io.ramplan.solver.branching.Branch.Rule;
import io.ramplan.solver.master.Support;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Restrictions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * The branches on how one task is served. If no task has a branch on its team, its predecessor or
 * its leave time, then all columns through a task are the same, and the solution is whole.
 */
final class TaskBranches {
  private static final double LEAST_SHARE = Support.TOLERANCE / 10;

  /** A division of the columns by some number: those up to {@code threshold} hold {@code share}. */
  private record Split(int threshold, double share) {
    double balance() {
      return Math.min(share, 1 - share);
    }
  }

  private final Problem problem;
  private final int task;
  private final List<Column> columns = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();

  private TaskBranches(Problem problem, int task) {
    this.problem = problem;
    this.task = task;
  }

  /** One for each task that several columns share. */
  static List<TaskBranches> of(Problem problem, Support support) {
    TaskBranches[] byTask = new TaskBranches[problem.tasks];
    for (int k = 0; k < support.size(); k++) {
      for (int task : support.columns.get(k).route().tasks) {
        if (byTask[task] == null) {
          byTask[task] = new TaskBranches(problem, task);
        }
        byTask[task].columns.add(support.columns.get(k));
        byTask[task].values.add(support.values[k]);
      }
    }
    List<TaskBranches> shared = new ArrayList<>();
    for (TaskBranches each : byTask) {
      if (each != null && each.columns.size() > 1) {
        shared.add(each);
      }
    }
    return shared;
  }

  Optional<Branch> onFinishTime() {
    return split(column -> column.route().finishes[column.route().positionOf(task)])
        .map(
            at ->
                new Branch(
                    Rule.FINISH_TIME,
                    task,
                    Decision.restricting(1 - at.share, r -> r.finishBy(task, at.threshold)),
                    Decision.restricting(at.share, r -> r.finishAfter(task, at.threshold))));
  }

  /** Applies only once the task is first on all its routes. */
  Optional<Branch> onLeaveTime() {
    if (columns.stream().anyMatch(column -> predecessor(column) != Restrictions.DEPOT)) {
      return Optional.empty();
    }
    return split(column -> column.route().leave)
        .map(
            at ->
                new Branch(
                    Rule.LEAVE_TIME,
                    task,
                    Decision.restricting(1 - at.share, r -> r.leaveBy(task, at.threshold)),
                    Decision.restricting(at.share, r -> r.leaveAfter(task, at.threshold))));
  }

  Optional<Branch> onArc() {
    Split best = null;
    for (Map.Entry<Integer, Double> entry : shares(this::predecessor).entrySet()) {
      Split split = new Split(entry.getKey(), entry.getValue());
      if (split.balance() > (best == null ? LEAST_SHARE : best.balance())) {
        best = split;
      }
    }
    return Optional.ofNullable(best)
        .map(
            from ->
                new Branch(
                    Rule.ARC,
                    task,
                    Decision.restricting(1 - from.share, r -> r.forceArc(from.threshold, task)),
                    Decision.restricting(from.share, r -> r.banArc(from.threshold, task))));
  }

  /**
   * Branches on the size or skill of the task's team. In the aggregated master a column stands for
   * all of its crew's compositions, so they must all fall on one side.
   */
  Optional<Branch> onTeam(boolean disaggregated) {
    ToIntFunction<Profile> bestMeasure = null;
    Split best = null;
    for (int level = 0; level < problem.levels; level++) {
      int resource = level;
      ToIntFunction<Profile> measure =
          profile -> (disaggregated ? profile : profile.crew.base()).usage[resource];
      Split split = split(column -> measure.applyAsInt(column.profile())).orElse(null);
      if (split != null && (best == null || split.balance() > best.balance())) {
        best = split;
        bestMeasure = measure;
      }
    }
    if (best != null && bestMeasure != null) {
      return Optional.of(teamBranch(bestMeasure, best));
    }
    return split(column -> column.profile().crew.index)
        .map(split -> teamBranch(profile -> profile.crew.index, split));
  }

  private Branch teamBranch(ToIntFunction<Profile> measure, Split split) {
    BitSet low = new BitSet();
    BitSet high = new BitSet();
    for (Profile profile : problem.profiles) {
      (measure.applyAsInt(profile) <= split.threshold ? low : high).set(profile.index);
    }
    int subject = task;
    return new Branch(
        Rule.TEAM,
        task,
        Decision.restricting(1 - split.share, r -> r.banProfiles(subject, high)),
        Decision.restricting(split.share, r -> r.banProfiles(subject, low)));
  }

  private int predecessor(Column column) {
    int position = column.route().positionOf(task);
    return position == 0 ? Restrictions.DEPOT : column.route().tasks[position - 1];
  }

  private SortedMap<Integer, Double> shares(ToIntFunction<Column> measure) {
    double total = values.stream().mapToDouble(Double::doubleValue).sum();
    TreeMap<Integer, Double> shares = new TreeMap<>();
    for (int k = 0; k < columns.size(); k++) {
      shares.merge(measure.applyAsInt(columns.get(k)), values.get(k) / total, Double::sum);
    }
    return shares;
  }

  /** The most even division, with its threshold midway between the values on either side. */
  private Optional<Split> split(ToIntFunction<Column> measure) {
    Split best = null;
    double below = 0;
    int previous = 0;
    for (Map.Entry<Integer, Double> entry : shares(measure).entrySet()) {
      Split split = new Split(Math.floorDiv(previous + entry.getKey() - 1, 2), below);
      if (split.balance() > (best == null ? LEAST_SHARE : best.balance())) {
        best = split;
      }
      below += entry.getValue();
      previous = entry.getKey();
    }
    return Optional.ofNullable(best);
  }
}
