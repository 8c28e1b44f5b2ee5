package io.ramplan.solver.search;

import io.ramplan.solver.heuristics.CarriedOver;
import io.ramplan.solver.heuristics.Dive;
import io.ramplan.solver.heuristics.LocalSearch;
import io.ramplan.solver.heuristics.Neighbourhoods;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.tree.Context;
import java.util.List;

/** One thread's heuristics, and their shares of its work against the exact search's share of 1. */
final class Heuristics {
  private static final long LOCAL_SEARCH_SLICE = Budget.UNIT / 2;
  private static final double IDLE_SHARE = 0.02;

  /** The gap that is assumed until the root has a bound. */
  private static final double UNKNOWN_GAP = 0.2;

  private static final double LOCAL_SEARCH_SHARE_PER_GAP = 8;

  private static final int FIRST_REPAIR_SIZE = 10;
  private static final int LAST_REPAIR_SIZE = 35;

  private final Context context;
  private final Progress progress;
  private final Budget budget;
  private final LocalSearch local;
  private final Dive dive;
  private final Neighbourhoods neighbourhoods;

  /** The work against which patience is measured; larger problems get more. */
  private final long scale;

  Heuristics(Context context, Progress progress, LocalSearch local, long seed, Budget budget) {
    this.context = context;
    this.progress = progress;
    this.budget = budget;
    this.local = local;
    dive = new Dive(context, seed);
    neighbourhoods = new Neighbourhoods(context, seed);
    scale = context.problem().tasks * Budget.UNIT + 1;
  }

  void join(Schedule schedule) {
    schedule.add(this::searchLocally, 1, this::leastLocalSearchShare, scale / 30 + 1);
    schedule.add(this::dive, 0.5, () -> IDLE_SHARE, scale / 2 + 1);
    schedule.add(this::searchNeighbourhood, 0.4, () -> 2 * IDLE_SHARE, 2 * scale);
  }

  /**
   * After a small change the best plan is mostly the previous one, so before anything else the
   * tours near the change are solved again, in widening circles.
   */
  void repair() {
    CarriedOver carried = local.carriedOver();
    int tasks = context.problem().tasks;
    boolean smallChange =
        !carried.disturbed().isEmpty() && carried.disturbed().size() <= tasks / 8 + 2;
    boolean overloaded = context.problem().instance.softTasks().size() == tasks;
    List<Column> tours = carried.tours();
    for (int size = FIRST_REPAIR_SIZE;
        smallChange && !overloaded && size <= Math.min(tasks / 2, LAST_REPAIR_SIZE);
        size += size / 2) {
      double before = context.incumbent().cost();
      neighbourhoods.searchAround(progress.root(), tours, carried.disturbed(), size, budget);
      tours =
          context.incumbent().cost() < before ? context.incumbent().plan().orElse(tours) : tours;
    }
  }

  private boolean searchLocally() {
    local.run(LOCAL_SEARCH_SLICE, budget);
    return true;
  }

  /** In an overloaded hour the bound can be far off, and the LP is then a poor guide to plans. */
  private double leastLocalSearchShare() {
    if (context.problem().instance.softTasks().isEmpty()) {
      return IDLE_SHARE;
    }
    double gap =
        progress.rootIsSolved()
            ? 1 - progress.root().bound() / context.incumbent().cost()
            : UNKNOWN_GAP;
    return Math.max(IDLE_SHARE, LOCAL_SEARCH_SHARE_PER_GAP * gap);
  }

  private boolean dive() {
    if (progress.rootIsSolved()) {
      dive.step(progress.root(), budget);
    }
    return progress.rootIsSolved();
  }

  /** Most problems are solved before a neighbourhood would pay, so it waits a little. */
  private boolean searchNeighbourhood() {
    List<Column> plan = context.incumbent().plan().orElse(List.of());
    if (plan.isEmpty() || budget.spent() < scale) {
      return false;
    }
    neighbourhoods.searchAnywhere(progress.root(), plan, budget);
    return true;
  }
}
