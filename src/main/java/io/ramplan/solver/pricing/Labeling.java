package io.ramplan.solver.pricing;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.master.TaskCut;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Network.Arc;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** One run of the labeling algorithm for one crew, in the order of planned finishes. */
final class Labeling {
  /** How much of the graph a run searches. */
  enum Pass {
    /** The paper's reduced graph: the best few leave times per task, and arcs per label. */
    REDUCED(5, 4),
    /** Every arc, but still only the cheapest label per task and planned finish. */
    WIDE(Integer.MAX_VALUE, Integer.MAX_VALUE),
    EXACT(Integer.MAX_VALUE, Integer.MAX_VALUE);

    final int leaves;
    final int arcs;

    Pass(int leaves, int arcs) {
      this.leaves = leaves;
      this.arcs = arcs;
    }
  }

  /** Routes that are not this share as good as the best so far are not worth finding. */
  private static final double WORTHWHILE_SHARE = 0.1;

  /** The memory budget: about 200 MB. Past it, labels only lower the bound. */
  private static final int MOST_LABELS = 300_000;

  private static final int[] NO_CUTS = {};
  private static final Comparator<Label> CHEAPEST_FIRST =
      (a, b) -> Double.compare(a.value, b.value);

  /** The tasks that the best route with a cycle repeats. */
  final BitSet repeated = new BitSet();

  /** A bound on the routes that were not offered: those with a cycle, and those not followed. */
  double leastUnoffered;

  private final Outlook outlook;
  private final Duals duals;
  private final Pass pass;
  private final BitSet critical;
  private final BestColumns best;
  private final Dominance dominance;
  private final Budget budget;
  private final List<List<Label>> byPlannedFinish = new ArrayList<>();
  private final List<List<Label>> keptByTask = new ArrayList<>();
  private int labels;
  private double[] outlooks = new double[16];

  /** An exact run forbids only the critical tasks to repeat. */
  Labeling(Outlook outlook, Pass pass, BitSet critical, BestColumns best, Budget budget) {
    this.outlook = outlook;
    this.duals = outlook.duals;
    this.pass = pass;
    this.critical = critical;
    this.best = best;
    this.budget = budget;
    dominance = new Dominance(outlook, critical);
  }

  void run() {
    if (outlook.crew.isInField()) {
      goHome(outlook.start(0), outlook.earnedAtStart(0));
    }
    for (int task : outlook.tasks) {
      startTowards(task);
    }
    for (int step = 0; step < byPlannedFinish.size(); step++) {
      List<Label> due = byPlannedFinish.set(step, List.of());
      if (due.size() > 1) {
        due.sort(CHEAPEST_FIRST);
      }
      for (Label label : due) {
        if (label.bound < threshold() && keep(label)) {
          goHome(label.stop, label.earned);
          goOn(label);
        }
      }
    }
  }

  private double threshold() {
    return Math.min(duals.negative(), WORTHWHILE_SHARE * best.least());
  }

  private void startTowards(int task) {
    int[] leaves = outlook.leaves(task);
    reserve(leaves.length);
    for (int k = 0; k < leaves.length; k++) {
      outlooks[k] = outlook.via(outlook.start(leaves[k]), outlook.earnedAtStart(leaves[k]), task);
    }
    double limit = limit(leaves.length, pass.leaves);
    for (int k = 0; k < leaves.length; k++) {
      if (outlooks[k] <= limit) {
        int leave = leaves[k];
        extend(outlook.start(leave), outlook.earnedAtStart(leave), numeratorsAtStart(leave), task);
      }
    }
  }

  private void goOn(Label label) {
    Arc[] arcs = outlook.network.arcs(outlook.crew, label.stop.task);
    reserve(arcs.length);
    double threshold = threshold();
    for (int k = 0; k < arcs.length; k++) {
      int task = arcs[k].to();
      outlooks[k] = outlook.via(label.stop, label.earned, task);
      boolean once = pass != Pass.EXACT || critical.get(task);
      if (outlooks[k] < threshold && once && label.stop.serves(task)) {
        outlooks[k] = Double.POSITIVE_INFINITY;
      }
    }
    double limit = limit(arcs.length, pass.arcs);
    for (int k = 0; k < arcs.length; k++) {
      if (outlooks[k] <= limit) {
        extend(label.stop, label.earned, label.numerators, arcs[k].to());
      }
    }
  }

  private void reserve(int options) {
    budget.spend(100 + 20L * options);
    if (options > outlooks.length) {
      outlooks = new double[2 * options];
    }
  }

  /** The worst outlook that is below the threshold and among the best {@code wanted}. */
  private double limit(int options, int wanted) {
    double threshold = threshold();
    if (options <= wanted) {
      return threshold;
    }
    double[] lowest = new double[wanted];
    Arrays.fill(lowest, threshold);
    for (int k = 0; k < options; k++) {
      int at = wanted - 1;
      if (outlooks[k] < lowest[at]) {
        for (; at > 0 && outlooks[k] < lowest[at - 1]; at--) {
          lowest[at] = lowest[at - 1];
        }
        lowest[at] = outlooks[k];
      }
    }
    return lowest[wanted - 1];
  }

  private int[] numeratorsAtStart(int leave) {
    int[] numerators = duals.cuts.isEmpty() ? NO_CUTS : new int[duals.cuts.size()];
    for (int k = 0; k < numerators.length; k++) {
      TaskCut cut = duals.cuts.get(k);
      numerators[k] = cut.ofTeam(outlook.crew) - cut.whileOut(outlook.profiles.get(0), 0, leave);
    }
    return numerators;
  }

  private void extend(Stop from, double earnedBefore, int[] numeratorsBefore, int task) {
    budget.spend(from.workToExtend() + 15L * numeratorsBefore.length);
    Stop stop = outlook.extend(from, task);
    if (stop == null) {
      return;
    }
    double earned = earnedBefore + duals.reward[task];
    double bound = outlook.from(stop, earned);
    int[] numerators = numeratorsBefore.length == 0 ? NO_CUTS : numeratorsBefore.clone();
    for (int k = 0; k < numerators.length; k++) {
      TaskCut cut = duals.cuts.get(k);
      numerators[k] += cut.itemMultipliers[task];
      int soFar = numerators[k] + cut.whileOut(outlook.profiles.get(0), 0, stop.planned);
      bound += duals.cutPrices[k] * Math.floorDiv(soFar, cut.denominator);
    }
    if (labels >= MOST_LABELS) {
      leastUnoffered = Math.min(leastUnoffered, bound);
    } else if (bound < threshold()) {
      labels++;
      double value = duals.costWeight * stop.cost - earned;
      at(byPlannedFinish, stop.planned).add(new Label(stop, earned, value, numerators, bound));
    }
  }

  private boolean keep(Label label) {
    List<Label> kept = at(keptByTask, label.stop.task);
    if (pass != Pass.EXACT && !kept.isEmpty()) {
      Label last = kept.get(kept.size() - 1);
      boolean cheaper = last.value <= label.value && last.stop.mean <= label.stop.mean;
      if (last.stop.planned == label.stop.planned || (dominance.earlierIsBetter && cheaper)) {
        return false;
      }
    }
    for (int k = kept.size() - 1; k >= 0 && pass == Pass.EXACT; k--) {
      if (dominance.holds(kept.get(k), label)) {
        budget.spend(8L * (kept.size() - k));
        return false;
      }
    }
    budget.spend(pass == Pass.EXACT ? 8L * kept.size() : 0);
    return kept.add(label);
  }

  private void goHome(Stop stop, double earned) {
    if (outlook.home(stop, earned, outlook.problem.back(stop)) >= threshold()) {
      return;
    }
    Route route = outlook.problem.close(stop);
    double net = duals.netCost(route);
    Profile cheapest = null;
    double least = duals.negative();
    for (Profile profile : outlook.profiles) {
      double reducedCost = duals.reducedCost(route, profile, net, least);
      if (reducedCost < least && outlook.restrictions.allows(route, profile)) {
        least = reducedCost;
        cheapest = profile;
      }
    }
    if (cheapest != null && !notesCycle(route, least)) {
      best.offer(route, cheapest, least);
    }
  }

  private boolean notesCycle(Route route, double reducedCost) {
    boolean cyclic = false;
    for (int position = 0; position < route.tasks.length; position++) {
      if (route.positionOf(route.tasks[position]) < position) {
        cyclic = true;
        if (reducedCost <= leastUnoffered) {
          leastUnoffered = reducedCost;
          repeated.set(route.tasks[position]);
        }
      }
    }
    return cyclic;
  }

  private static List<Label> at(List<List<Label>> lists, int index) {
    while (lists.size() <= index) {
      lists.add(new ArrayList<>());
    }
    return lists.get(index);
  }
}
