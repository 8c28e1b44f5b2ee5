package io.ramplan.solver.cuts;

import io.ramplan.solver.master.Master;
import io.ramplan.solver.master.TaskCut;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.problem.Network;
import java.util.Comparator;
import java.util.List;

/** Adds the best violated cuts to a master. */
public final class Separator {
  private static final int STEP_CUTS_PER_ROUND = 12;
  private static final int TASK_CUTS_PER_ROUND = 6;

  private Separator() {}

  /** Says whether it found any. Task cuts weigh on pricing, so a master holds only so many. */
  public static boolean cut(
      Network network, Master master, int mostTaskCuts, Counters counters, Budget budget) {
    List<Cut> stepCuts = StepCuts.separate(network, master.capacities, master.support(), budget);
    long held = master.constraints().stream().filter(each -> each.row() instanceof TaskCut).count();
    int room = (int) Math.min(TASK_CUTS_PER_ROUND, mostTaskCuts - held);
    List<Cut> taskCuts =
        room <= 0
            ? List.of()
            : ModularCuts.separate(network.problem, master.support(), master.constraints(), budget);
    counters.add(Count.STEP_CUTS, addBest(stepCuts, STEP_CUTS_PER_ROUND, master, budget));
    counters.add(Count.TASK_CUTS, addBest(taskCuts, Math.max(0, room), master, budget));
    return !stepCuts.isEmpty() || !taskCuts.isEmpty();
  }

  private static int addBest(List<Cut> cuts, int limit, Master master, Budget budget) {
    List<Cut> best =
        cuts.stream().sorted(Comparator.comparingDouble(cut -> -cut.score())).limit(limit).toList();
    for (Cut cut : best) {
      master.add(cut.constraint());
      budget.spend(20L * master.columns() + 40L * master.rows());
    }
    return best.size();
  }
}
