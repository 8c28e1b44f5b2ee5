package io.ramplan.bench;

import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Tours;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The baseline for overloaded cases: simulated annealing over the order of the tasks and each one's
 * formation, with all windows soft.
 */
final class Annealing {
  // Temperatures, as shares of the best cost so far.
  private static final double HOTTEST = 0.03;
  private static final double COLDEST = 0.0005;
  private static final int FURTHEST_MOVE = 10;

  private final Problem problem;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<List<Crew>> choices = new ArrayList<>();

  private Annealing(Problem problem) {
    this.problem = problem;
    for (int task = 0; task < problem.tasks; task++) {
      int each = task;
      choices.add(
          problem.crews.stream()
              .filter(crew -> crew.duration[each] > 0)
              .sorted(Comparator.comparingInt(crew -> crew.duration[each] * crew.base().usage[0]))
              .toList());
    }
  }

  static Attempt solve(Instance given, Budget budget) {
    Instance soft =
        given.toBuilder().softTasks(given.tasks().stream().map(Task::id).toList()).build();
    Problem problem = new Problem(soft);
    Annealing annealing = new Annealing(problem);
    boolean servable = annealing.choices.stream().noneMatch(List::isEmpty);
    var plan = servable ? new Tours(problem).plan(annealing.search(budget)) : null;
    return Attempt.verified(soft, plan, 0, budget.elapsed());
  }

  private List<Column> search(Budget budget) {
    List<Integer> order =
        IntStream.range(0, problem.tasks)
            .boxed()
            .sorted(Comparator.comparingInt(task -> problem.latestFinish[task]))
            .toList();
    Crew[] crews = choices.stream().map(each -> each.get(0)).toArray(Crew[]::new);
    List<Column> best = GreedyDecoder.decode(problem, order, crews);
    double cost = Column.totalCost(best);
    while (!budget.isOver() && Column.totalCost(best) > 0) {
      List<Integer> nextOrder = new ArrayList<>(order);
      Crew[] nextCrews = crews.clone();
      change(nextOrder, nextCrews);
      List<Column> plan = GreedyDecoder.decode(problem, nextOrder, nextCrews);
      double temperature =
          Column.totalCost(best) * HOTTEST * Math.pow(COLDEST / HOTTEST, budget.shareUsed());
      if (Column.totalCost(plan) <= cost - temperature * Math.log(1 - random.nextDouble())) {
        order = nextOrder;
        crews = nextCrews;
        cost = Column.totalCost(plan);
        best = cost < Column.totalCost(best) ? plan : best;
      }
    }
    return best;
  }

  private void change(List<Integer> order, Crew[] crews) {
    int from = random.nextInt(order.size());
    int task = order.get(from);
    int move = random.nextInt(3);
    if (move != 0) {
      int to = from + random.nextInt(2 * FURTHEST_MOVE + 1) - FURTHEST_MOVE;
      order.remove(from);
      order.add(Math.max(0, Math.min(order.size(), to)), task);
    }
    if (move != 1) {
      crews[task] = choices.get(task).get(random.nextInt(choices.get(task).size()));
    }
  }
}
