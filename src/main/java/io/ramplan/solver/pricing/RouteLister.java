package io.ramplan.solver.pricing;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Network.Arc;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists every allowed route whose reduced cost is below a gap, less those that others beat. */
public final class RouteLister {
  /** Most extensions yield a route; a search in which few do is abandoned too. */
  private static final int EXTENSIONS_PER_ROUTE = 12;

  private final Outlook outlook;
  private final Problem problem;
  private final double gap;
  private final Budget budget;
  private final List<Route> found = new ArrayList<>();

  /** Per task, a bit for each weaker formation that serves it as fast. */
  private final long[] weakerFormations;

  private long allowance;

  private RouteLister(Outlook outlook, double gap, long allowance, Budget budget) {
    this.outlook = outlook;
    this.problem = outlook.problem;
    this.gap = gap;
    this.allowance = allowance;
    this.budget = budget;
    weakerFormations = weakerFormations(outlook.network, outlook.crew);
  }

  /** Returns the routes, or nothing if there are more than about {@code limit}. */
  public static Optional<Route[]> list(
      Network network,
      Restrictions restrictions,
      Duals duals,
      double gap,
      int limit,
      Budget budget) {
    CompletionBounds bounds = new CompletionBounds(network);
    List<Route> routes = new ArrayList<>();
    long allowance = (long) limit * EXTENSIONS_PER_ROUTE;
    for (Crew crew : network.problem.crews) {
      if (restrictions.isOpen(crew.item)) {
        var profiles = crew.profiles(duals.disaggregated);
        Outlook outlook = new Outlook(bounds, restrictions, duals, profiles, true, budget);
        RouteLister lister = new RouteLister(outlook, gap, allowance, budget);
        lister.listAll();
        allowance = lister.allowance;
        if (allowance < 0) {
          return Optional.empty();
        }
        routes.addAll(Undominated.among(lister.found, budget));
      }
    }
    return Optional.of(routes.toArray(new Route[0]));
  }

  private void listAll() {
    if (outlook.crew.isInField()) {
      Stop start = outlook.start(0);
      goHome(start, outlook.earnedAtStart(0), problem.back(start));
    }
    for (int task : outlook.tasks) {
      for (int leave : outlook.leaves(task)) {
        Stop start = outlook.start(leave);
        budget.spend(30);
        if (!outlook.crew.isInField()
            || !outlook.network.isBetterSplit(start, problem.back(start), task)) {
          visit(start, outlook.earnedAtStart(leave), task, -1L);
        }
      }
    }
  }

  private void visit(Stop from, double earnedBefore, int task, long weakerBefore) {
    if (allowance < 0 || outlook.via(from, earnedBefore, task) >= gap || from.serves(task)) {
      return;
    }
    allowance--;
    Stop stop = outlook.extend(from, task);
    double earned = earnedBefore + outlook.duals.reward[task];
    budget.spend(from.workToExtend());
    if (stop == null || outlook.from(stop, earned) >= gap) {
      return;
    }
    long weaker = weakerBefore & weakerFormations[task];
    int back = problem.back(stop);
    if (weaker == 0) {
      goHome(stop, earned, back);
    }
    Arc[] arcs = outlook.network.arcs(outlook.crew, task);
    budget.spend(12L * arcs.length);
    for (Arc arc : arcs) {
      if (!outlook.network.isBetterSplit(stop, back, arc.to())) {
        visit(stop, earned, arc.to(), weaker);
      }
    }
  }

  private void goHome(Stop stop, double earned, int back) {
    if (outlook.home(stop, earned, back) < gap) {
      Route route = problem.close(stop);
      if (PoolPricer.isWithin(gap, route, outlook.duals, outlook.restrictions)) {
        found.add(route);
        allowance -= EXTENSIONS_PER_ROUTE - 1;
      }
    }
  }

  /** With time bins a faster team could meet worse traffic, so there it must be exactly as fast. */
  private static long[] weakerFormations(Network network, Crew crew) {
    long[] masks = new long[network.problem.tasks];
    long bit = 1;
    for (Crew other : network.problem.crews) {
      if (crew.team == null
          && other.team == null
          && other.index != crew.index
          && crew.formation.workers().canForm(other.formation.workers())) {
        for (int task = 0; task < masks.length; task++) {
          int steps = other.duration[task];
          boolean faster = steps > 0 && steps < crew.duration[task];
          if (steps == crew.duration[task] || (faster && network.windows.oneBinFrom == 0)) {
            masks[task] |= bit;
          }
        }
        bit <<= 1;
      }
    }
    return masks;
  }
}
