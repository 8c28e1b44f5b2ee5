package io.ramplan.solver.pricing;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Leg;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.problem.Stop;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One crew's view of a node under some duals: which extensions are allowed, and how cheap a route
 * through each could still be. Asking costs far less than the convolution that it usually saves.
 */
final class Outlook {
  final Network network;
  final Problem problem;
  final Restrictions restrictions;
  final Duals duals;
  final Crew crew;
  final List<Profile> profiles;
  final double[] prices;

  /** The tasks that one of the profiles may serve. */
  final int[] tasks;

  private final CompletionBounds bounds;
  private final boolean proven;
  private final boolean[] open;
  private final Stop[] starts;

  /** The profiles are one, or all that the master considers of one crew. */
  Outlook(
      CompletionBounds bounds,
      Restrictions restrictions,
      Duals duals,
      List<Profile> profiles,
      boolean proven,
      Budget budget) {
    this.bounds = bounds;
    this.network = bounds.network;
    this.problem = network.problem;
    this.restrictions = restrictions;
    this.duals = duals;
    this.profiles = profiles;
    this.proven = proven;
    crew = profiles.get(0).crew;
    prices =
        profiles.size() == 1 ? duals.timePrices(profiles.get(0)) : duals.cheapestTimePrices(crew);
    open = new boolean[problem.tasks];
    starts = new Stop[network.windows.steps];
    int[] found = new int[problem.tasks];
    int count = 0;
    for (int task : network.tasks(crew)) {
      for (int k = 0; k < profiles.size() && restrictions.isOpen(task) && !open[task]; k++) {
        open[task] = restrictions.allows(task, profiles.get(k));
      }
      if (open[task]) {
        found[count++] = task;
      }
    }
    tasks = Arrays.copyOf(found, count);
    bounds.compute(crew, tasks, duals, prices, proven, budget);
  }

  /** The leave times to try towards a first task. */
  int[] leaves(int task) {
    return crew.isInField() ? new int[] {0} : network.windows.leaves(crew, task);
  }

  Stop start(int leave) {
    if (starts[leave] == null) {
      starts[leave] = problem.start(crew, leave);
    }
    return starts[leave];
  }

  /** What a route has earned before its first task. Time before its leave is not charged. */
  double earnedAtStart(int leave) {
    return duals.teamReward(crew) + Duals.at(prices, leave);
  }

  /** A bound on the reduced cost of routes that go on to a task; infinite if none may. */
  double via(Stop from, double earned, int task) {
    if (!open[task]) {
      return Double.POSITIVE_INFINITY;
    }
    Leg leg = problem.legTo(from, task);
    int opens = problem.earliestStart[task];
    int work = crew.duration[task];
    double arrival = from.mean + leg.mean;
    double mean = (arrival > opens ? arrival : opens) + work;
    int planned = Math.max(from.planned + leg.planned, opens) + work;
    if (mean >= network.windows.lastMean[task] + 1
        || planned > crew.backBy
        || (!problem.soft[task] && from.max() + leg.max + work > problem.hardLatestFinish[task])
        || !restrictions.allowsFinish(task, planned)
        || !restrictions.allowsArc(from.task, task)
        || (from.task == Stop.START && !restrictions.allowsLeave(task, from.leave))) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = from.cost + problem.costOfFinishing(task, mean) + crew.price[task];
    double net = duals.costWeight * cost - earned - duals.reward[task];
    return net + bounds.after(task, planned, clock(mean, planned));
  }

  /** A bound on the reduced cost of routes that begin like this, cuts aside. */
  double from(Stop stop, double earned) {
    double rest = bounds.after(stop.task, stop.planned, clock(stop.mean, stop.planned));
    return duals.costWeight * stop.cost - earned + rest;
  }

  private int clock(double mean, int planned) {
    return proven ? Math.min((int) mean, planned) : (int) ((mean + planned) / 2 + 0.25);
  }

  @Nullable Stop extend(Stop from, int task) {
    Stop stop = problem.extend(from, task);
    return stop != null && network.windows.contains(stop) ? stop : null;
  }

  /** The reduced cost of going home from here, cuts aside; infinite if the route may not. */
  double home(Stop stop, double earned, int back) {
    boolean allowed =
        stop.task == Stop.START
            ? crew.isInField()
            : back <= crew.backBy && restrictions.allowsArc(stop.task, Restrictions.DEPOT);
    double net = duals.costWeight * stop.cost - earned;
    return allowed ? net + Duals.at(prices, back) : Double.POSITIVE_INFINITY;
  }
}
