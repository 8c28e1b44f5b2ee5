package io.ramplan.solver.pricing;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.problem.Route;
import java.util.Arrays;
import java.util.List;

/** Prices by scanning a list of every route that can still matter at a node. */
public final class PoolPricer implements Pricer {
  private final Problem problem;
  private final Restrictions restrictions;
  private Route[] routes;

  public PoolPricer(Problem problem, Route[] pool, Restrictions restrictions, Budget budget) {
    this.problem = problem;
    this.restrictions = restrictions;
    Route[] allowed = new Route[pool.length];
    int count = 0;
    for (Route route : pool) {
      if (restrictions.allows(route)) {
        allowed[count++] = route;
      }
    }
    routes = Arrays.copyOf(allowed, count);
    budget.spend(15L * pool.length);
  }

  public Route[] routes() {
    return routes;
  }

  @Override
  public Priced price(Duals duals, boolean prove, Budget budget) {
    BestColumns best = new BestColumns(problem.items, duals.negative());
    // Each tour's reduced cost is shared among its items, and a plan covers an item at most once.
    double[] leastShare = new double[problem.items];
    long work = 12L * routes.length;
    for (Route route : routes) {
      double net = duals.netCost(route);
      if (net + Duals.over(duals.cheapestTimePrices(route.crew), route) >= 0) {
        continue;
      }
      List<Profile> profiles = route.crew.profiles(duals.disaggregated);
      work += (20 + 2L * duals.cuts.size()) * profiles.size();
      Profile cheapest = null;
      double least = 0;
      for (int k = 0; k < profiles.size(); k++) {
        double reducedCost = duals.reducedCost(route, profiles.get(k), net, least);
        if (reducedCost < least && restrictions.allows(route, profiles.get(k))) {
          least = reducedCost;
          cheapest = profiles.get(k);
        }
      }
      if (cheapest != null) {
        best.offer(route, cheapest, least);
        share(route, least, leastShare);
      }
    }
    budget.spend(work);
    return new Priced(best.columns(), Arrays.stream(leastShare).sum());
  }

  private static void share(Route route, double reducedCost, double[] leastShare) {
    if (route.crew.item >= 0) {
      leastShare[route.crew.item] = Math.min(leastShare[route.crew.item], reducedCost);
      return;
    }
    for (int task : route.tasks) {
      leastShare[task] = Math.min(leastShare[task], reducedCost / route.tasks.length);
    }
  }

  /** Reduced-cost fixing: forgets the routes that would raise the bound by {@code gap} or more. */
  public void keepWithin(double gap, Duals duals, Budget budget) {
    Route[] kept = new Route[routes.length];
    int count = 0;
    for (Route route : routes) {
      if (isWithin(gap, route, duals, restrictions)) {
        kept[count++] = route;
      }
    }
    budget.spend(15L * routes.length + 6L * count * duals.cuts.size());
    routes = Arrays.copyOf(kept, count);
  }

  static boolean isWithin(double gap, Route route, Duals duals, Restrictions restrictions) {
    double net = duals.netCost(route);
    if (net + Duals.over(duals.cheapestTimePrices(route.crew), route) >= gap) {
      return false;
    }
    List<Profile> profiles = route.crew.profiles(duals.disaggregated);
    for (int k = 0; k < profiles.size(); k++) {
      Profile profile = profiles.get(k);
      if (duals.reducedCost(route, profile, net, gap) < gap
          && restrictions.allows(route, profile)) {
        return true;
      }
    }
    return false;
  }
}
