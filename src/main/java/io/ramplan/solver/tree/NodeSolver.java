package io.ramplan.solver.tree;

import io.ramplan.solver.branching.Branch;
import io.ramplan.solver.branching.StrongBranching;
import io.ramplan.solver.branching.StrongBranching.Choice;
import io.ramplan.solver.master.SkillCheck;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.tree.Features.Part;
import java.util.List;
import java.util.Optional;

/** Branch, price, cut and switch, for one node. */
public final class NodeSolver {
  private static final int CUT_ROUNDS = 1;
  private static final int TRIALS = 8;

  private final Context context;
  private final StrongBranching branching;
  private final Listing listing;
  private final boolean prove;

  /** Without {@code prove} it searches for plans only, and may price heuristically. */
  public NodeSolver(Context context, Listing listing, boolean prove) {
    this.context = context;
    this.listing = listing;
    this.prove = prove;
    branching = new StrongBranching(context.network(), context.features().rules());
  }

  /** Returns the nodes that are left of this one, the most promising first. */
  public List<Node> solve(Node node, Budget budget) {
    context.counters().add(Count.NODES);
    try (Relaxation relaxation = new Relaxation(context, node, prove, budget)) {
      CutRounds rounds = new CutRounds(context, CUT_ROUNDS);
      while (relaxation.solve()) {
        if (relaxation.master().support().isIntegral()) {
          return acceptOrSwitch(node, relaxation, budget);
        }
        listing.narrow(relaxation, node.depth);
        if (!rounds.cut(relaxation, budget)) {
          return branch(node, relaxation, budget);
        }
      }
      return List.of();
    }
  }

  /** Offers a plan of the aggregated or disaggregated master; false if it fails the skill check. */
  public static boolean offer(Context context, List<Column> plan, Budget budget) {
    long steps = context.features().skillCheckSteps();
    Optional<List<Column>> staffed = SkillCheck.staff(context.problem(), plan, steps, budget);
    staffed.ifPresent(tours -> context.incumbent().offer(tours, budget));
    return staffed.isPresent();
  }

  private List<Node> acceptOrSwitch(Node node, Relaxation relaxation, Budget budget) {
    List<Column> plan = relaxation.plan();
    if (offer(context, plan, budget)) {
      return List.of();
    }
    if (node.disaggregated && !prove) {
      // A heuristic may have started from tours that leave after the last step that has rows.
      return List.of();
    }
    if (node.disaggregated) {
      throw new IllegalStateException("a disaggregated solution failed the skill check");
    }
    context.counters().add(Count.SWITCHES);
    return context
        .features()
        .remedy()
        .apply(relaxation.resumable(), relaxation.master().support().tours());
  }

  private List<Node> branch(Node node, Relaxation relaxation, Budget budget) {
    // With no good plan yet, a cap on the gap keeps one huge rise from deciding the choice.
    double value = relaxation.value();
    double gap = Math.min(context.incumbent().cutoff() - value, 0.2 * value + 10);
    Choice choice =
        branching.choose(relaxation.master(), node.disaggregated, gap, trials(node), budget);
    Branch branch = choice.branch();
    context.counters().add(countOf(branch.rule()));
    Node parent = relaxation.resumable();
    Node first = parent.child(branch.first());
    Node second = parent.child(branch.second());
    boolean firstIsBetter =
        choice.firstRise() != choice.secondRise()
            ? choice.firstRise() < choice.secondRise()
            : branch.first().share() < branch.second().share();
    return firstIsBetter ? List.of(first, second) : List.of(second, first);
  }

  /** Branches near the root shape the whole tree, so more are tried there. */
  private int trials(Node node) {
    int trials = TRIALS * (node.depth < 3 ? 4 : node.depth < 6 ? 2 : 1);
    return !context.features().has(Part.STRONG_BRANCHING) ? 0 : prove ? trials : trials / 4;
  }

  private static Count countOf(Branch.Rule rule) {
    return switch (rule) {
      case FINISH_TIME -> Count.FINISH_BRANCHES;
      case TOUR_COUNT -> Count.TOUR_COUNT_BRANCHES;
      case TEAM -> Count.TEAM_BRANCHES;
      case ARC -> Count.ARC_BRANCHES;
      case LEAVE_TIME -> Count.LEAVE_BRANCHES;
    };
  }
}
