package io.ramplan.bench;

import io.ramplan.model.Instance;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import io.ramplan.solver.branching.Branch.Rule;
import io.ramplan.solver.lp.OrTools;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.search.Bpcs;
import io.ramplan.solver.search.Bpcs.Lists;
import io.ramplan.solver.search.Outcome;
import io.ramplan.solver.tree.Features;
import io.ramplan.solver.tree.Features.Part;
import java.time.Duration;
import java.util.Locale;

/**
 * The solvers that the benchmark can run. An ablation is Ramplan less what it names; those with no
 * switch also list their routes at once, because {@link NoSwitch} needs a list.
 */
public enum Contender {
  RAMPLAN,
  /** A list of routes, an LP and CBC. */
  BASELINE,
  /** Simulated annealing with all windows soft. */
  ANNEALING,
  /** No switch, no cuts and no finish-time branching. */
  BASIC,
  NO_SWITCH,
  NO_CUTS,
  NO_FINISH_BRANCHING,
  /** Branch and price after Yuan, Liu and Jiang (2015), as the paper adapts it. */
  YUAN,
  /** Ramplan with every master solved by GLOP. */
  GLOP;

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it can plan with soft windows, and whether with hard ones. */
  public boolean supports(boolean bestEffort) {
    return this == RAMPLAN || (this == ANNEALING) == bestEffort;
  }

  /** Loads what it needs and gets its code compiled, so that no case is charged for either. */
  public void prepare(SolveOptions options) {
    if (this == BASELINE || this == GLOP) {
      OrTools.load();
    }
    SolveOptions brief = options.withTimeLimit(Duration.ofMillis(300));
    for (double strength : new double[] {0.4, 0.5, 0.6, 0.7}) {
      run(SyntheticPeaks.of(90, 30, 0).atStrength(strength), brief);
    }
  }

  public Attempt run(Instance instance, SolveOptions options) {
    Budget budget = Budget.of(options.timeLimit(), options.workLimit(), options.cancellation());
    Features all = Features.ALL;
    Features noFinish = all.branchingOn(Rule.TOUR_COUNT, Rule.TEAM, Rule.ARC);
    Features yuan =
        all.without(Part.CUTS, Part.AGGREGATION, Part.STRONG_BRANCHING, Part.HEURISTICS)
            .branchingOn(Rule.ARC);
    Search search = new Search(instance, options.threads(), budget);
    return switch (this) {
      case RAMPLAN -> Attempt.of(Solver.solve(instance, options));
      case BASELINE -> Baseline.solve(instance, budget);
      case ANNEALING -> Annealing.solve(instance, budget);
      case BASIC ->
          search.run(noFinish.without(Part.CUTS).withRemedy(NoSwitch::forbid), Lists.AT_ONCE);
      case NO_SWITCH -> search.run(all.withRemedy(NoSwitch::forbid), Lists.AT_ONCE);
      case NO_CUTS -> search.run(all.without(Part.CUTS), Lists.ONCE_FEW_MATTER);
      case NO_FINISH_BRANCHING -> search.run(noFinish, Lists.ONCE_FEW_MATTER);
      case YUAN -> search.run(yuan, Lists.NEVER);
      case GLOP -> search.run(all.without(Part.DENSE_SIMPLEX), Lists.ONCE_FEW_MATTER);
    };
  }

  private record Search(Instance instance, int threads, Budget budget) {
    Attempt run(Features features, Lists lists) {
      Bpcs.Settings settings = new Bpcs.Settings(features, lists, threads, null);
      Outcome outcome = new Bpcs(new Problem(instance), settings, new Counters()).run(budget);
      return Attempt.verified(instance, outcome.plan(), outcome.bound(), budget.elapsed());
    }
  }
}
