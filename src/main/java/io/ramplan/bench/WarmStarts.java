package io.ramplan.bench;

import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.Task;
import io.ramplan.solver.Solution;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Measures a re-solve after one flight moves. The moved case is solved cold, and then in a share of
 * that time: once from the previous plan, and once, as a control, cold again.
 */
public final class WarmStarts {
  private static final int[] DIVISORS = {3, 10};
  private static final int LEAST_DELAY = 3;
  private static final int MOST_DELAY = 15;

  private static final class Tally {
    int plans;
    int asGood;
    double cost;
    double reference;
    double seconds;

    void add(Attempt attempt, Attempt cold) {
      seconds += attempt.seconds();
      if (attempt.hasPlan()) {
        plans++;
        asGood += attempt.total() <= cold.total() + 1e-4 ? 1 : 0;
        cost += attempt.total();
        reference += cold.total();
      }
    }
  }

  private final SplittableRandom random = new SplittableRandom(1);
  private final Tally cold = new Tally();
  private final Tally[] warm = {new Tally(), new Tally()};
  private final Tally[] control = {new Tally(), new Tally()};

  /** Measures one case, if it has a plan both before and after the move. */
  public void add(Instance instance, SolveOptions options) {
    Plan previous = Solver.solve(instance, options).plan().orElse(null);
    if (previous == null || instance.tasks().isEmpty()) {
      return;
    }
    Instance moved = withOneTaskDelayed(instance);
    Solution solution = Solver.solve(moved, options);
    Attempt reference = Attempt.of(solution);
    if (!reference.hasPlan()) {
      return;
    }
    cold.add(reference, reference);
    for (int k = 0; k < DIVISORS.length; k++) {
      Duration share = solution.elapsed().dividedBy(DIVISORS[k]).plusNanos(1);
      SolveOptions hurried = options.withTimeLimit(share);
      warm[k].add(Attempt.of(Solver.solve(moved, hurried.withPrevious(previous))), reference);
      control[k].add(Attempt.of(Solver.solve(moved, hurried)), reference);
    }
  }

  private Instance withOneTaskDelayed(Instance instance) {
    List<Task> tasks = new ArrayList<>(instance.tasks());
    int index = random.nextInt(tasks.size());
    int delay = random.nextInt(LEAST_DELAY, MOST_DELAY + 1);
    Task task = tasks.get(index);
    tasks.set(
        index,
        new Task(
            task.id(),
            task.place(),
            task.earliestStart() + delay,
            task.latestFinish() + delay,
            task.hardLatestFinish() + delay,
            task.weight(),
            task.modes()));
    return instance.toBuilder().tasks(tasks).build();
  }

  public void print(PrintWriter out) {
    Comparison.line(
        out, "%-24s %6s %8s %14s %9s", "Re-solve", "plans", "as good", "cost over cold", "seconds");
    print(out, "cold, to the end", cold);
    for (int k = 0; k < DIVISORS.length; k++) {
      print(out, "warm, 1/" + DIVISORS[k] + " of the time", warm[k]);
      print(out, "cold, 1/" + DIVISORS[k] + " of the time", control[k]);
    }
  }

  private static void print(PrintWriter out, String name, Tally tally) {
    double excess = tally.reference > 0 ? 100 * (tally.cost / tally.reference - 1) : 0;
    Comparison.line(
        out,
        "%-24s %6d %8d %13.2f%% %9.2f",
        name,
        tally.plans,
        tally.asGood,
        excess,
        tally.seconds);
  }
}
