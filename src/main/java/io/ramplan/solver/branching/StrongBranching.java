package io.ramplan.solver.branching;

import io.ramplan.solver.branching.Branch.Rule;
import io.ramplan.solver.master.Master;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Restrictions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Chooses a branch by trying the most promising ones on the master's present columns. */
public final class StrongBranching {
  /** A branch, and how far each side is expected to raise the bound. */
  public record Choice(Branch branch, double firstRise, double secondRise) {
    double score(double gap) {
      double floor = 1e-3 * gap;
      return (firstRise + floor) * (secondRise + floor);
    }
  }

  private record Candidate(Branch branch, double promise) {}

  private final Network network;
  private final Set<Rule> rules;
  private final PseudoCosts history = new PseudoCosts();

  /** The complete fallback is used, whatever the rules, where none of them applies. */
  public StrongBranching(Network network, Set<Rule> rules) {
    this.network = network;
    this.rules = rules;
  }

  /**
   * Chooses among the branches of a fractional solution.
   *
   * @param gap the rise that would close a child
   * @param trials how many branches to try; with none, the most even one is taken
   */
  public Choice choose(
      Master master, boolean disaggregated, double gap, int trials, Budget budget) {
    List<Candidate> candidates =
        branches(master, disaggregated).stream()
            .map(branch -> new Candidate(branch, history.promise(branch)))
            .sorted(Comparator.comparingDouble(candidate -> -candidate.promise))
            .toList();
    budget.spend(1_500L * candidates.size());
    if (candidates.isEmpty()) {
      throw new IllegalStateException("a fractional solution offers nothing to branch on");
    }
    Choice best = new Choice(candidates.get(0).branch, 0, 0);
    for (Candidate candidate : candidates.subList(0, Math.min(trials, candidates.size()))) {
      Branch branch = candidate.branch;
      double first = probe(master, branch.first(), gap, budget);
      double second = probe(master, branch.second(), gap, budget);
      history.learn(branch, first, second);
      Choice choice = new Choice(branch, first, second);
      if (choice.score(gap) > best.score(gap)) {
        best = choice;
      }
      if (Math.min(first, second) >= gap) {
        break;
      }
    }
    return best;
  }

  private double probe(Master master, Decision decision, double gap, Budget budget) {
    Restrictions restrictions = new Restrictions(network.problem);
    decision.restriction().accept(restrictions);
    return master.probe(restrictions, decision.row(), gap, budget);
  }

  private List<Branch> branches(Master master, boolean disaggregated) {
    List<TaskBranches> tasks = TaskBranches.of(network.problem, master.support());
    List<Branch> branches = new ArrayList<>();
    if (rules.contains(Rule.TOUR_COUNT)) {
      branches.addAll(CountBranches.of(network, master.capacities, master.support()));
    }
    tasks.forEach(task -> collect(task, rules, disaggregated, branches));
    for (Rule fallback : List.of(Rule.ARC, Rule.TEAM, Rule.LEAVE_TIME)) {
      if (branches.isEmpty()) {
        tasks.forEach(task -> collect(task, Set.of(fallback), disaggregated, branches));
      }
    }
    return branches;
  }

  private static void collect(
      TaskBranches task, Set<Rule> wanted, boolean disaggregated, List<Branch> into) {
    if (wanted.contains(Rule.FINISH_TIME)) {
      task.onFinishTime().ifPresent(into::add);
    }
    if (wanted.contains(Rule.TEAM)) {
      task.onTeam(disaggregated).ifPresent(into::add);
    }
    if (wanted.contains(Rule.ARC)) {
      task.onArc().ifPresent(into::add);
    }
    if (wanted.contains(Rule.LEAVE_TIME)) {
      task.onLeaveTime().ifPresent(into::add);
    }
  }
}
