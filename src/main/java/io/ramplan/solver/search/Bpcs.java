package io.ramplan.solver.search;

import io.ramplan.model.Plan;
import io.ramplan.solver.heuristics.EarlyTermination;
import io.ramplan.solver.heuristics.LocalSearch;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Tours;
import io.ramplan.solver.tree.ColumnArchive;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.Features;
import io.ramplan.solver.tree.Features.Part;
import io.ramplan.solver.tree.Incumbent;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of Branch-Price-Cut-and-Switch on one problem: a first plan by local search, then the
 * root, then the tree, with heuristics in between. {@link io.ramplan.solver.tree.NodeSolver} is the
 * paper's loop for each node.
 */
public final class Bpcs {
  /** When routes are listed instead of labelled. */
  public enum Lists {
    NEVER,
    ONCE_FEW_MATTER,
    AT_ONCE
  }

  /** How to search. */
  public record Settings(Features features, Lists lists, int threads, @Nullable Plan previous) {}

  private static final long FIRST_SEARCH_PER_TASK = 10_000;
  private static final double EARLY_TERMINATION_FROM = 0.92;
  private static final long IDLE_NANOS = 100_000;

  private final Problem problem;
  private final Settings settings;
  private final Counters counters;
  private final Incumbent incumbent;
  private DoubleSupplier bound = () -> 0;

  public Bpcs(Problem problem, Settings settings, Counters counters) {
    this.problem = problem;
    this.settings = settings;
    this.counters = counters;
    incumbent = new Incumbent(counters);
  }

  public boolean hasPlan() {
    return incumbent.plan().isPresent();
  }

  /** Searches until the best plan is proven or the budget ends. */
  public Outcome run(Budget budget) {
    if (problem.hasUnservableTask()) {
      return new Outcome(null, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    try {
      search(budget);
    } catch (Budget.Exhausted limitReached) {
      return outcome();
    }
    return outcome();
  }

  private void search(Budget budget) {
    Incumbent drafts = usesHeuristics() ? incumbent : new Incumbent(new Counters());
    LocalSearch local = new LocalSearch(problem, settings.previous, drafts, 0, budget);
    local.run(usesHeuristics() ? FIRST_SEARCH_PER_TASK * problem.tasks : 0, budget);
    if (incumbent.cutoff() <= 0) {
      return;
    }
    Network network = new Network(problem, KnownCost.of(problem, drafts), budget);
    Context context =
        new Context(
            network,
            settings.features,
            settings.lists != Lists.NEVER,
            incumbent,
            new ColumnArchive(),
            counters);
    Progress progress =
        new Progress(
            incumbent, Root.of(context, local.columns(), settings.lists == Lists.AT_ONCE, budget));
    bound = () -> Math.min(progress.bound(), network.windows.costOutside);
    try (Helpers helpers =
            new Helpers(
                settings.threads - 1, budget, (own, seed) -> help(context, progress, seed, own));
        RootPhase root = new RootPhase(context, progress, budget)) {
      Schedule schedule = heuristics(context, progress, local, 0, budget);
      schedule.addExact(() -> root.step() || progress.stepTree(budget));
      boolean lastResortTried = false;
      while (!progress.isFinished() && !helpers.hasFailed()) {
        if (!lastResortTried
            && progress.rootIsSolved()
            && budget.shareUsed() > EARLY_TERMINATION_FROM) {
          lastResortTried = true;
          EarlyTermination.run(context, progress.root().start.penalty(), budget);
        }
        stepOrWait(schedule, budget);
      }
    }
  }

  private void help(Context context, Progress progress, long seed, Budget budget) {
    LocalSearch local = new LocalSearch(problem, settings.previous, incumbent, seed, budget);
    Schedule schedule = heuristics(context, progress, local, seed, budget);
    schedule.addExact(() -> progress.stepTree(budget));
    while (!progress.isFinished()) {
      stepOrWait(schedule, budget);
    }
  }

  private Schedule heuristics(
      Context context, Progress progress, LocalSearch local, long seed, Budget budget) {
    Schedule schedule = new Schedule(incumbent, budget);
    if (usesHeuristics()) {
      Heuristics heuristics = new Heuristics(context, progress, local, seed, budget);
      heuristics.repair();
      heuristics.join(schedule);
    }
    return schedule;
  }

  private boolean usesHeuristics() {
    return settings.features.has(Part.HEURISTICS);
  }

  private static void stepOrWait(Schedule schedule, Budget budget) {
    if (!schedule.step()) {
      LockSupport.parkNanos(IDLE_NANOS);
      budget.spend(IDLE_NANOS);
    }
  }

  private Outcome outcome() {
    double proven = bound.getAsDouble();
    Plan plan = incumbent.plan().map(new Tours(problem)::plan).orElse(null);
    return new Outcome(
        plan, incumbent.cost(), proven >= incumbent.cutoff() ? incumbent.cost() : proven);
  }
}
