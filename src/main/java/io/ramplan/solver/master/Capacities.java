package io.ramplan.solver.master;

import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Route;
import java.util.ArrayList;
import java.util.List;

/**
 * The workers that the fixed tours leave free. Few steps are ever binding, so their rows enter the
 * master only when a solution breaks them.
 */
public final class Capacities {
  /** By resource, then by step. */
  public final int[][] free;

  /** The resources of this master: by level or higher if aggregated, else by exact level too. */
  public final int resources;

  private final Problem problem;
  private final int steps;
  private final int[][] weights;

  Capacities(Network network, List<Column> fixed, boolean disaggregated) {
    problem = network.problem;
    steps = network.windows.steps;
    resources = disaggregated ? 2 * problem.levels : problem.levels;
    free = new int[resources][steps];
    weights = new int[resources][problem.profiles.size()];
    for (int resource = 0; resource < resources; resource++) {
      for (int step = 0; step < steps; step++) {
        free[resource][step] = problem.capacity(step)[resource];
      }
      for (Column column : fixed) {
        for (int step = column.route().leave; step < Math.min(steps, column.route().back); step++) {
          free[resource][step] -= column.profile().usage[resource];
        }
      }
      for (int profile = 0; profile < weights[resource].length; profile++) {
        weights[resource][profile] = problem.profiles.get(profile).usage[resource];
      }
    }
  }

  /** Whether the fixed tours alone need more workers than exist. */
  public boolean isOverdrawn() {
    for (int[] byStep : free) {
      for (int workers : byStep) {
        if (workers < 0) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean hasRoomFor(List<Column> tours) {
    for (int resource = firstResource(); resource < resources; resource++) {
      int[] left = free[resource].clone();
      for (Column tour : tours) {
        for (int step = tour.route().leave; step < Math.min(steps, tour.route().back); step++) {
          left[step] -= tour.profile().usage[resource];
          if (left[step] < 0) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The first of the resources that imply all the others. */
  public int firstResource() {
    return resources - problem.levels;
  }

  public Constraint constraint(int resource, int step) {
    return new Constraint(StepRow.of(step, weights[resource]), free[resource][step]);
  }

  /** How much of a resource a solution uses at each step. */
  public double[] use(Support support, int resource) {
    double[] use = new double[steps + 1];
    for (int k = 0; k < support.size(); k++) {
      Route route = support.columns.get(k).route();
      double workers = support.values[k] * support.columns.get(k).profile().usage[resource];
      use[Math.min(route.leave, steps)] += workers;
      use[Math.min(route.back, steps)] -= workers;
    }
    for (int step = 1; step < steps; step++) {
      use[step] += use[step - 1];
    }
    return use;
  }

  /** The rows at the local peaks of a solution's excess. */
  List<Constraint> violatedBy(Support support) {
    List<Constraint> violated = new ArrayList<>();
    for (int resource = firstResource(); resource < resources; resource++) {
      double[] excess = use(support, resource);
      for (int step = 0; step < steps; step++) {
        excess[step] -= free[resource][step];
      }
      excess[steps] = 0;
      int risingFrom = 0;
      for (int step = 0; step < steps; step++) {
        if (excess[step + 1] > excess[step] + 1e-9) {
          risingFrom = step + 1;
        } else if (excess[step + 1] < excess[step] - 1e-9) {
          if (risingFrom >= 0 && excess[step] > 10 * Support.TOLERANCE) {
            violated.add(constraint(resource, (risingFrom + step) / 2));
          }
          risingFrom = -1;
        }
      }
    }
    return violated;
  }
}
