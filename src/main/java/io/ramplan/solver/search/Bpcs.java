package io.ramplan.solver.search;

import io.ramplan.model.Plan;
import io.ramplan.solver.heuristics.Dive;
import io.ramplan.solver.heuristics.EarlyTermination;
import io.ramplan.solver.heuristics.LocalSearch;
import io.ramplan.solver.heuristics.Neighbourhoods;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Tours;
import io.ramplan.solver.tree.ColumnArchive;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.CutRounds;
import io.ramplan.solver.tree.Features;
import io.ramplan.solver.tree.Features.Part;
import io.ramplan.solver.tree.Incumbent;
import io.ramplan.solver.tree.Listing;
import io.ramplan.solver.tree.Node;
import io.ramplan.solver.tree.NodeSolver;
import io.ramplan.solver.tree.Relaxation;
import io.ramplan.solver.tree.Tree;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One run of Branch-Price-Cut-and-Switch on one problem, with its heuristics. */
public final class Bpcs {
  /**
   * How to search.
   *
   * @param lists whether routes may be listed, and {@code listsAtOnce} whether before any labeling
   */
  public record Settings(
      Features features,
      boolean lists,
      boolean listsAtOnce,
      int threads,
      @Nullable Plan previous) {}

  private static final double EARLY_TERMINATION_FROM = 0.92;
  private static final long SLICE = Budget.UNIT;

  private final Problem problem;
  private final Settings settings;
  private final Counters counters;
  private final Incumbent incumbent;

  /** The root as far as it has been solved. */
  private volatile @Nullable Node root;

  private volatile boolean rootIsSolved;
  private volatile @Nullable Tree tree;
  private volatile boolean finished;
  private double costOutside;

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
    try {
      search(budget);
    } catch (Budget.Exhausted limitReached) {
      return outcome();
    }
    return outcome();
  }

  private void search(Budget budget) {
    boolean heuristics = settings.features.has(Part.HEURISTICS);
    Incumbent drafts = heuristics ? incumbent : new Incumbent(new Counters());
    LocalSearch local = new LocalSearch(problem, settings.previous, drafts, 0, budget);
    local.run(heuristics ? Integer.getInteger("ls0", 10) * 1_000L * problem.tasks : 0, budget);
    if (incumbent.cutoff() <= 0) {
      return;
    }
    Network network = new Network(problem, KnownCost.of(problem, drafts), budget);
    costOutside = network.windows.costOutside;
    Context context =
        new Context(
            network, settings.features, settings.lists, incumbent, new ColumnArchive(), counters);
    Node start =
        Root.of(context, incumbent.plan().orElseGet(local::columns), settings.listsAtOnce, budget);
    root = start;
    try (Helpers helpers =
        new Helpers(settings.threads - 1, budget, (own, seed) -> help(context, seed, own))) {
      try (Relaxation relaxation = new Relaxation(context, start, true, budget)) {
        RootPhase phase = new RootPhase(context, relaxation, budget);
        Schedule schedule = schedule(context, local, phase.dive, 0, budget);
        schedule.add(() -> tree == null ? phase.step() : stepTree(budget), 1, () -> 1, 1);
        boolean terminated = false;
        while (!isFinished() && !helpers.hasFailed()) {
          if (!terminated && rootIsSolved && budget.shareUsed() > EARLY_TERMINATION_FROM) {
            terminated = true;
            EarlyTermination.run(context, start.start.penalty(), budget);
          }
          stepOrWait(schedule, budget);
        }
      }
    }
  }

  private void help(Context context, long seed, Budget budget) {
    LocalSearch local = new LocalSearch(problem, settings.previous, incumbent, seed, budget);
    Schedule schedule = schedule(context, local, new Dive(context, seed), seed, budget);
    schedule.add(() -> stepTree(budget), 1, () -> 1, 1);
    while (!isFinished()) {
      stepOrWait(schedule, budget);
    }
  }

  private static void stepOrWait(Schedule schedule, Budget budget) {
    if (!schedule.step()) {
      LockSupport.parkNanos(100_000);
      budget.spend(50_000);
    }
  }

  private boolean stepTree(Budget budget) {
    Tree open = tree;
    return open != null && open.step(budget);
  }

  private boolean isFinished() {
    Tree open = tree;
    Node top = root;
    return finished
        || (open != null ? open.isFinished() : top != null && top.bound() >= incumbent.cutoff());
  }

  private Schedule schedule(
      Context context, LocalSearch local, Dive dive, long seed, Budget budget) {
    Schedule schedule = new Schedule(incumbent, budget);
    if (!settings.features.has(Part.HEURISTICS)) {
      return schedule;
    }
    Neighbourhoods neighbourhoods = new Neighbourhoods(context, seed);
    long patience = problem.tasks * Budget.UNIT;
    schedule.add(
        () -> {
          local.run(SLICE / 2, budget);
          return true;
        },
        d("lsS", 1),
        () -> localSearchShare(),
        (long) (patience * d("lsP", 0.03)));
    schedule.add(
        () -> {
          Node from = root;
          if (from == null || !rootIsSolved) return false;
          dive.step(from, budget);
          return true;
        },
        d("dvS", 0.5),
        () -> d("dvL", 0.02),
        (long) (patience * d("dvP", 0.5)));
    schedule.add(
        () -> {
          Node from = root;
          var plan = incumbent.plan();
          if (from == null || plan.isEmpty() || budget.spent() < patience * d("nbW", 0.5))
            return false;
          neighbourhoods.run(from, plan.get(), budget);
          return true;
        },
        d("nbS", 1),
        () -> d("nbL", 0.05),
        (long) (patience * d("nbP", 2)));
    return schedule;
  }

  /** Where the bound is far off, as in an overloaded hour, the LP is a poor guide to plans too. */
  private double localSearchShare() {
    boolean soft = !problem.instance.softTasks().isEmpty();
    Node top = root;
    double gap = rootIsSolved && top != null ? 1 - top.bound() / incumbent.cost() : d("g0", 0.2);
    return soft ? Math.max(0.05, d("gs", 8) * gap) : 0.02;
  }

  static double d(String k, double v) {
    return Double.parseDouble(System.getProperty(k, "" + v));
  }

  /** Solves the root in slices, so that the heuristics get their turns meanwhile. */
  private final class RootPhase {
    final Dive dive;
    private final Context context;
    private final Relaxation relaxation;
    private final Budget budget;
    private final Listing listing;
    private final CutRounds rounds;
    private long slice = 4 * SLICE;
    private boolean open;

    RootPhase(Context context, Relaxation relaxation, Budget budget) {
      this.context = context;
      this.relaxation = relaxation;
      this.budget = budget;
      dive = new Dive(context, 0);
      listing = new Listing(context);
      rounds = new CutRounds(context, Integer.getInteger("rr", 30));
    }

    boolean step() {
      if (!budget.within(slice, () -> open = relaxation.solve())) {
        slice += slice / 2;
        return true;
      }
      if (!open) {
        finished = true;
        root = relaxation.node();
        return true;
      }
      boolean fractional = !relaxation.master().support().isIntegral();
      if (fractional) {
        listing.narrow(relaxation, 0);
      }
      Node solved = relaxation.resumable();
      root = solved;
      rootIsSolved = true;
      if (!fractional || !rounds.cut(relaxation, budget)) {
        tree = new Tree(incumbent, new NodeSolver(context, listing, true), solved.copy());
      }
      return true;
    }
  }

  private Outcome outcome() {
    Tree open = tree;
    Node top = root;
    double searched = open != null ? open.bound() : top != null ? top.bound() : 0;
    double bound = Math.min(searched, top == null ? 0 : costOutside);
    Plan plan = incumbent.plan().map(new Tours(problem)::plan).orElse(null);
    return new Outcome(
        plan, incumbent.cost(), bound >= incumbent.cutoff() ? incumbent.cost() : bound);
  }
}
