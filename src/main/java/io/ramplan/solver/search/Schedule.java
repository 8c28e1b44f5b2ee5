package io.ramplan.solver.search;

import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.tree.Incumbent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/**
 * Shares one thread's work between the exact search and the heuristics. A heuristic's share falls
 * as it spends work without finding a better plan, and is restored when it finds one.
 */
final class Schedule {
  private static final class Activity {
    final BooleanSupplier step;
    final double share;
    final DoubleSupplier leastShare;
    final long patience;
    long fruitless;

    /** Its work so far, each step's divided by the share that it then had. */
    double charged;

    Activity(BooleanSupplier step, double share, DoubleSupplier leastShare, long patience) {
      this.step = step;
      this.share = share;
      this.leastShare = leastShare;
      this.patience = patience;
    }
  }

  private final List<Activity> activities = new ArrayList<>();
  private final Incumbent incumbent;
  private final Budget budget;
  private double now;

  Schedule(Incumbent incumbent, Budget budget) {
    this.incumbent = incumbent;
    this.budget = budget;
  }

  /**
   * Adds an activity.
   *
   * @param step does a little work, or returns false if it has none to do at present
   * @param patience the fruitless ticks after which its share has halved
   */
  void add(BooleanSupplier step, double share, DoubleSupplier leastShare, long patience) {
    activities.add(new Activity(step, share, leastShare, patience));
  }

  /** Adds the exact search, whose share is always 1. */
  void addExact(BooleanSupplier step) {
    add(step, 1, () -> 1, 1);
  }

  /** Runs one step of the activity that is furthest behind; false if none had work. */
  boolean step() {
    List<Activity> waiting = new ArrayList<>(activities);
    waiting.sort((a, b) -> Double.compare(a.charged, b.charged));
    for (Activity activity : waiting) {
      long before = budget.spent();
      double cost = incumbent.cost();
      if (activity.step.getAsBoolean()) {
        long work = budget.spent() - before + 1_000;
        activity.fruitless = incumbent.cost() < cost ? 0 : activity.fruitless + work;
        double share = activity.share / (1 + (double) activity.fruitless / activity.patience);
        now = Math.max(now, activity.charged);
        activity.charged = now + work / Math.max(activity.leastShare.getAsDouble(), share);
        return true;
      }
    }
    return false;
  }
}
