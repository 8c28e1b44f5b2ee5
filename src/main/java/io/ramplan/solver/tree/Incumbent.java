package io.ramplan.solver.tree;

import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Counters.Count;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best plan so far, shared by all threads. */
public final class Incumbent {
  /** A node must promise this much improvement; half of what "optimal" allows. */
  private static final double LEAST_GAIN = 5e-5;

  private final Counters counters;
  private volatile @Nullable List<Column> plan;
  private volatile double cost = Double.POSITIVE_INFINITY;

  public Incumbent(Counters counters) {
    this.counters = counters;
  }

  /** Takes a plan that keeps every rule, if it is better. */
  public synchronized void offer(List<Column> tours, Budget budget) {
    double total = Column.totalCost(tours);
    if (total < cost - 1e-9) {
      plan = List.copyOf(tours);
      cost = total;
      counters.add(Count.PLANS);
      counters.set(Count.BEST_PLAN_MICROS, budget.elapsed().toNanos() / 1_000);
    }
  }

  public Optional<List<Column>> plan() {
    return Optional.ofNullable(plan);
  }

  /** Infinite while there is no plan. */
  public double cost() {
    return cost;
  }

  /** The bound at which a node is closed. */
  public double cutoff() {
    return cost - LEAST_GAIN;
  }
}
