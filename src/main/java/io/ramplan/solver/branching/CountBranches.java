package io.ramplan.solver.branching;

import io.ramplan.solver.branching.Branch.Rule;
import io.ramplan.solver.master.Capacities;
import io.ramplan.solver.master.StepRow;
import io.ramplan.solver.master.Support;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** The branches on the number of tours that are out at a step. */
final class CountBranches {
  private static final double LEAST_FRACTION = 0.05;

  private CountBranches() {}

  /** Only steps at which some workers are nearly all busy are worth it. */
  static List<Branch> of(Network network, Capacities capacities, Support support) {
    Problem problem = network.problem;
    int steps = network.windows.steps;
    boolean[] busy = new boolean[steps];
    for (int resource = capacities.firstResource(); resource < capacities.resources; resource++) {
      double[] use = capacities.use(support, resource);
      for (int step = 0; step < steps; step++) {
        busy[step] |= use[step] > 0.5 && use[step] > capacities.free[resource][step] - 1e-3;
      }
    }
    int[] everyTour = problem.profiles.stream().mapToInt(profile -> 1).toArray();
    List<Branch> branches = new ArrayList<>();
    double before = 0;
    for (int step = 0; step < steps; step++) {
      double count = 0;
      for (int k = 0; k < support.size() && busy[step]; k++) {
        Column column = support.columns.get(k);
        count += column.route().isOutAt(step) ? support.values[k] : 0;
      }
      int floor = (int) count;
      double fraction = count - floor;
      if (Math.min(fraction, 1 - fraction) > LEAST_FRACTION && Math.abs(count - before) > 1e-6) {
        branches.add(
            new Branch(
                Rule.TOUR_COUNT,
                step,
                Decision.adding(fraction, StepRow.atMost(step, everyTour, floor)),
                Decision.adding(1 - fraction, StepRow.atLeast(step, everyTour, floor + 1))));
      }
      before = count;
    }
    return branches;
  }
}
