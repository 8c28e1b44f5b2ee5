package io.ramplan.solver.heuristics;

import io.ramplan.solver.cuts.Separator;
import io.ramplan.solver.master.Capacities;
import io.ramplan.solver.master.Support;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.Features.Part;
import io.ramplan.solver.tree.Node;
import io.ramplan.solver.tree.NodeSolver;
import io.ramplan.solver.tree.Relaxation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Fixes the tours that the LP likes best, solves the rest again, and so on down to a plan. */
public final class Dive {
  private static final int BACKTRACKS = 6;
  private static final int ALTERNATIVES = 3;
  private static final double NOISE = 0.4;

  /** One tour is fixed at a time for every so many in the solution. */
  private static final int COLUMNS_PER_FIXING = 30;

  private final Context context;
  private final SplittableRandom random;
  private final Deque<Node> untried = new ArrayDeque<>();
  private boolean disaggregate;
  private int dives;
  private int backtracksLeft;

  public Dive(Context context, long seed) {
    this.context = context;
    random = new SplittableRandom(seed);
    dives = (int) seed;
  }

  /**
   * Goes down one level, or begins a new dive at the root. The first dive follows the LP; later
   * ones add noise, so that each ends elsewhere.
   */
  public void step(Node root, Budget budget) {
    if (untried.isEmpty()) {
      context.counters().add(Count.DIVES);
      dives++;
      backtracksLeft = BACKTRACKS;
      untried.push(disaggregate ? root.switched() : root.copy());
    }
    try (Relaxation relaxation = new Relaxation(context, untried.pop(), false, budget)) {
      if (!relaxation.solve() || (cut(relaxation, budget) && !relaxation.solve())) {
        if (--backtracksLeft < 0) {
          untried.clear();
        }
      } else if (relaxation.master().support().isIntegral()) {
        disaggregate |= !NodeSolver.offer(context, relaxation.plan(), budget);
        untried.clear();
      } else {
        relaxation.fixByReducedCost();
        Node solved = relaxation.resumable();
        List<List<Column>> choices = choices(relaxation, dives == 1 ? 0 : NOISE);
        for (int k = choices.size() - 1; k >= 0; k--) {
          untried.push(solved.fixing(choices.get(k)));
        }
      }
    }
  }

  /** Fixing changes what is left of the workforce, and so what rounding can say about it. */
  private boolean cut(Relaxation relaxation, Budget budget) {
    return context.features().has(Part.CUTS)
        && Separator.cut(context.network(), relaxation.master(), 0, context.counters(), budget);
  }

  /** What to fix next: several tours at once and then, should that fail, single ones. */
  private List<List<Column>> choices(Relaxation relaxation, double noise) {
    Support support = relaxation.master().support();
    Capacities capacities = relaxation.master().capacities;
    double[] appeal = new double[support.size()];
    for (int k = 0; k < appeal.length; k++) {
      appeal[k] = support.values[k] + (support.values[k] < 0.999 ? noise * random.nextDouble() : 1);
    }
    List<Integer> order =
        IntStream.range(0, appeal.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -appeal[k]))
            .toList();
    List<List<Column>> choices = new ArrayList<>();
    List<Column> batch = new ArrayList<>();
    Restrictions taken = new Restrictions(context.problem());
    int fractional = 1 + support.size() / COLUMNS_PER_FIXING;
    for (int k : order) {
      Column column = support.columns.get(k);
      boolean whole = support.values[k] >= 0.999;
      if (!whole && choices.size() < ALTERNATIVES && capacities.hasRoomFor(List.of(column))) {
        choices.add(List.of(column));
      }
      if ((whole || (fractional > 0 && (support.values[k] > 0.5 || choices.size() == 1)))
          && taken.isOpen(column.route())) {
        batch.add(column);
        if (capacities.hasRoomFor(batch)) {
          taken.fix(List.of(column));
          fractional -= whole ? 0 : 1;
        } else {
          batch.remove(batch.size() - 1);
        }
      }
    }
    if (!batch.isEmpty() && !choices.contains(batch)) {
      choices.add(0, batch);
    }
    return choices;
  }
}
