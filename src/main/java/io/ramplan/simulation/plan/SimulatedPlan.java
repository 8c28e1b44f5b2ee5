package io.ramplan.simulation.plan;

import io.ramplan.model.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What a plan came to, scenario by scenario and task by task. */
public final class SimulatedPlan {
  private final Map<String, TaskOutcome> tasks = new LinkedHashMap<>();
  private final double[] cost;
  private final double[] costWithoutPenalties;
  private final int[] lateTasks;
  private final int[] lateSteps;
  private final int[] waitingTours;

  SimulatedPlan(List<Task> all, int scenarios) {
    all.forEach(task -> tasks.put(task.id(), new TaskOutcome(task, scenarios, new Delays())));
    cost = new double[scenarios];
    costWithoutPenalties = new double[scenarios];
    lateTasks = new int[scenarios];
    lateSteps = new int[scenarios];
    waitingTours = new int[scenarios];
  }

  void countWait(int scenario) {
    waitingTours[scenario]++;
  }

  void countFinish(int scenario, Task task, int finish) {
    cost[scenario] += task.costOfFinishingAt(finish);
    costWithoutPenalties[scenario] += task.weight() * (finish - task.earliestFinish());
    int delay = finish - task.latestFinish();
    if (delay > 0) {
      lateTasks[scenario]++;
      lateSteps[scenario] += delay;
      Objects.requireNonNull(tasks.get(task.id())).delays().add(delay, 1);
    }
  }

  public Estimate objective() {
    return Estimate.mean(Arrays.stream(cost));
  }

  public double objectiveIn(int scenario) {
    return cost[scenario];
  }

  /** The objective less the squared lateness. */
  public Estimate objectiveWithoutPenalties() {
    return Estimate.mean(Arrays.stream(costWithoutPenalties));
  }

  /** By how much this plan's objective is above another's on the same scenarios. */
  public Estimate objectiveAbove(SimulatedPlan other) {
    return Estimate.mean(
        IntStream.range(0, cost.length).mapToDouble(each -> cost[each] - other.cost[each]));
  }

  /** The interval is over scenarios, since the tasks of one scenario are late together. */
  public Estimate meanServiceLevel() {
    double count = Math.max(1, tasks.size());
    return Estimate.mean(Arrays.stream(lateTasks).mapToDouble(late -> 1 - late / count))
        .within(0, 1);
  }

  /** The service level of the task that was late most often. */
  public Estimate minServiceLevel() {
    return tasks.values().stream()
        .max(Comparator.comparingInt(TaskOutcome::timesLate))
        .map(TaskOutcome::serviceLevel)
        .orElse(new Estimate(1, 1, 1));
  }

  /** The mean length of a delay, as a ratio of two means; all zero if no task was ever late. */
  public Estimate meanDelay() {
    double lateEach = Arrays.stream(lateTasks).average().orElseThrow();
    if (lateEach == 0) {
      return new Estimate(0, 0, 0);
    }
    double ratio = Arrays.stream(lateSteps).average().orElseThrow() / lateEach;
    return Estimate.mean(
            IntStream.range(0, cost.length)
                .mapToDouble(
                    each -> ratio + (lateSteps[each] - ratio * lateTasks[each]) / lateEach))
        .within(1, Double.POSITIVE_INFINITY);
  }

  /** The tours per scenario that had to wait for their workers. */
  public Estimate waitingTours() {
    return Estimate.mean(Arrays.stream(waitingTours).asDoubleStream())
        .within(0, Double.POSITIVE_INFINITY);
  }

  public List<TaskOutcome> tasks() {
    return List.copyOf(tasks.values());
  }

  public Delays delays() {
    Delays all = new Delays();
    tasks.values().forEach(task -> task.delays().bySteps().forEach(all::add));
    return all;
  }
}
