package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves a plan by ruin and recreate, with named people throughout. The solver counts heads, so
 * around breaks and changes of shift much of what it found is lost in naming, and is won back here.
 */
final class NamedSearch {
  private static final int STEPS_PER_TASK = 4;

  /** A plan with a breach has far more to gain, and is searched this many times as long. */
  private static final int EFFORT_AT_RISK = 3;

  private static final int IDLE_CYCLES = 2;
  private static final long TICKS_PER_OUTING = 150;

  // A worse sketch is taken if it is within about these shares of a task's mean cost.
  private static final double HOTTEST = 0.15;
  private static final double COLDEST = 0.01;

  private static final double GAIN = 1e-6;

  private final Sketch sketch;
  private final Problem problem;
  private final SplittableRandom random;
  private List<Outing> best;
  private double bestCost;
  private boolean bestHasBreach;
  private int improvements;

  private NamedSearch(Sketch sketch, long seed) {
    this.sketch = sketch;
    this.problem = sketch.problem;
    this.random = new SplittableRandom(seed);
    best = List.copyOf(sketch.outings);
    bestCost = sketch.cost();
    bestHasBreach = sketch.hasBreach();
  }

  /** A plan that is no worse. The search ends with its budget, or when it finds nothing more. */
  static NamedPlan improve(Horizon horizon, NamedPlan plan, Budget budget) {
    Sketch sketch = new Sketch(horizon);
    if (!sketch.load(plan)) {
      // A pin is broken. It is lifted when this plan goes out, and the next one is searched.
      return plan;
    }
    NamedSearch search = new NamedSearch(sketch, horizon.now().getEpochSecond());
    search.run(budget);
    return search.improvements == 0
        ? plan
        : plan.unlessBeatenBy(
            Repair.best(horizon, search.best.stream().map(sketch::proposal).toList()));
  }

  private void run(Budget budget) {
    int idle = 0;
    while (idle < IDLE_CYCLES && bestCost > GAIN) {
      int length = STEPS_PER_TASK * problem.tasks * (bestHasBreach ? EFFORT_AT_RISK : 1);
      int before = improvements;
      sketch.restore(best);
      for (int step = 0; step < length; step++) {
        step(HOTTEST * StrictMath.pow(COLDEST / HOTTEST, (double) step / length));
        try {
          budget.spend(sketch.work + TICKS_PER_OUTING * sketch.outings.size());
        } catch (Budget.Exhausted limitReached) {
          return;
        }
        sketch.work = 0;
      }
      idle = improvements > before ? 0 : idle + 1;
    }
  }

  private void step(double heat) {
    List<Outing> before = List.copyOf(sketch.outings);
    double costBefore = sketch.cost();
    double scale = 1 + costBefore / problem.tasks;
    double allowed = costBefore - heat * scale * StrictMath.log(1 - random.nextDouble());
    // Each step tries another price of workers' time, over a range of a factor of 30.
    double workerPrice = 0.2 * Math.sqrt(scale) * StrictMath.pow(10, 1.5 * random.nextDouble() - 1);
    for (int task : byUrgency(new Removal(sketch, random).apply())) {
      if (!Placement.place(sketch, task, workerPrice) || sketch.cost() > allowed) {
        sketch.restore(before);
        return;
      }
    }
    keepIfBest();
  }

  /** A plan with no breach beats any that has one. */
  private void keepIfBest() {
    double cost = sketch.cost();
    boolean hasBreach = sketch.hasBreach();
    if (hasBreach == bestHasBreach ? cost < bestCost - GAIN : bestHasBreach) {
      best = List.copyOf(sketch.outings);
      bestCost = cost;
      bestHasBreach = hasBreach;
      improvements++;
    }
  }

  private List<Integer> byUrgency(List<Integer> tasks) {
    int noise = random.nextInt(20);
    double[] rank = new double[problem.tasks];
    for (int task : tasks) {
      int slack = problem.latestFinish[task] - problem.earliestFinish[task];
      rank[task] = problem.earliestStart[task] + 0.5 * slack + noise * random.nextDouble();
    }
    tasks.sort(Comparator.comparingDouble(task -> rank[task]));
    return tasks;
  }
}
