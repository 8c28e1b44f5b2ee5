package io.ramplan.solver.master;

import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Route;
import java.util.ArrayList;
import java.util.List;

/**
 * Multipliers for the master's rows, in the form that pricing needs. Their signs are always valid,
 * so the bounds drawn from them hold however inexact the LP's solution was.
 */
public final class Duals {
  /** What covering each item earns. */
  public final double[] reward;

  /** 1, or 0 in phase 1, where only feasibility counts. */
  public final double costWeight;

  public final boolean disaggregated;

  /** The cuts that charge something, and what each charges per unit. */
  public final List<TaskCut> cuts = new ArrayList<>();

  public final double[] cutPrices;

  private final int steps;
  private final List<StepRow> stepRows = new ArrayList<>();
  private final double[] stepPrices;
  private final double[][] byProfile;
  private final double[][] cheapestByCrew;
  private double objective;
  private double negative;
  private boolean rewardsBeingOut;

  Duals(Network network, int constraints, double costWeight, boolean disaggregated, double fixed) {
    this.costWeight = costWeight;
    this.disaggregated = disaggregated;
    steps = network.windows.steps;
    // Every tour may hide this much, and their sum must stay within what "optimal" allows.
    negative = -Math.min(2e-7, Math.max(5e-8, 2e-5 / network.problem.items));
    reward = new double[network.problem.items];
    cutPrices = new double[constraints];
    stepPrices = new double[constraints];
    byProfile = new double[network.problem.profiles.size()][];
    cheapestByCrew = new double[network.problem.crews.size()][];
    objective = costWeight * fixed;
  }

  /** Multipliers of zero, under which a route's reduced cost is its cost. */
  public static Duals none(Network network) {
    return new Duals(network, 0, 1, false, 0);
  }

  void setReward(int item, double dual) {
    reward[item] = dual;
    objective += dual;
  }

  void charge(Constraint constraint, double price) {
    objective -= price * constraint.limit();
    if (constraint.row() instanceof StepRow row) {
      stepPrices[stepRows.size()] = price;
      stepRows.add(row);
      rewardsBeingOut |= row.isNegated;
    } else if (constraint.row() instanceof TaskCut cut) {
      cutPrices[cuts.size()] = price;
      cuts.add(cut);
    }
  }

  /** Any plan of the node costs at least this, plus the reduced costs of its tours. */
  public double objective() {
    return objective;
  }

  /** A column is worth adding below this reduced cost. */
  public double negative() {
    return negative;
  }

  /** Asks more of a column, for an LP whose accuracy fell short. The bound weakens to match. */
  public void coarsen() {
    negative *= 4;
  }

  /** Whether some step has a negative price, so that coming back earlier may cost more. */
  public boolean rewardsBeingOut() {
    return rewardsBeingOut;
  }

  /** The price of having these workers out from step 0 up to each step; see {@link #at}. */
  public double[] timePrices(Profile profile) {
    double[] prices = byProfile[profile.index];
    if (prices == null) {
      prices = new double[steps + 1];
      for (int k = 0; k < stepRows.size(); k++) {
        prices[stepRows.get(k).step + 1] += stepPrices[k] * stepRows.get(k).weights[profile.index];
      }
      for (int step = 0; step < steps; step++) {
        prices[step + 1] += prices[step];
      }
      byProfile[profile.index] = prices;
    }
    return prices;
  }

  /** Time prices that none of the crew's compositions undercuts over any span. */
  public double[] cheapestTimePrices(Crew crew) {
    double[] prices = cheapestByCrew[crew.index];
    if (prices == null) {
      prices = disaggregated ? cheapestOf(crew.profiles(true)) : timePrices(crew.base());
      cheapestByCrew[crew.index] = prices;
    }
    return prices;
  }

  private double[] cheapestOf(List<Profile> profiles) {
    double[] prices = new double[steps + 1];
    for (int step = 0; step < steps; step++) {
      double least = Double.POSITIVE_INFINITY;
      for (Profile profile : profiles) {
        double[] own = timePrices(profile);
        least = Math.min(least, own[step + 1] - own[step]);
      }
      prices[step + 1] = prices[step] + least;
    }
    return prices;
  }

  /** No row lies past the last step, so time there is free. */
  public static double at(double[] timePrices, int step) {
    return timePrices[Math.min(step, timePrices.length - 1)];
  }

  public static double over(double[] timePrices, Route route) {
    return at(timePrices, route.back) - at(timePrices, route.leave);
  }

  public double teamReward(Crew crew) {
    return crew.item < 0 ? 0 : reward[crew.item];
  }

  /** The part of a reduced cost that does not depend on the composition. */
  public double netCost(Route route) {
    double net = costWeight * route.cost - teamReward(route.crew);
    for (int task : route.tasks) {
      net -= reward[task];
    }
    return net;
  }

  /** The reduced cost, or any value of at least {@code ceiling} if it is that high. */
  public double reducedCost(Route route, Profile profile, double netCost, double ceiling) {
    double reduced = netCost + over(timePrices(profile), route);
    for (int k = 0; k < cuts.size() && reduced < ceiling; k++) {
      reduced += cutPrices[k] * cuts.get(k).coefficient(route, profile);
    }
    return reduced;
  }
}
