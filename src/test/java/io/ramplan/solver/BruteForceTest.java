package io.ramplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ramplan.model.Instance;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.solver.branching.Branch.Rule;
import io.ramplan.solver.tree.Features;
import io.ramplan.solver.tree.Features.Part;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/** Every pricer, with and without the parts that could hide a fault, must match brute force. */
class BruteForceTest {
  private static final int SEEDS = Integer.getInteger("ramplan.seeds", 2_000);

  /** Soft tasks can be served at any time, so brute force needs a ceiling. */
  private static final double DEAREST_SOFT_PLAN = 600;

  private static final SolveOptions OPTIONS = SolveOptions.defaults().withWorkLimit(3_000);
  private static final Features BARE = Features.ALL.without(Part.HEURISTICS);
  private static final List<Features> VARIANTS =
      List.of(
          BARE,
          BARE.without(Part.CUTS).branchingOn(Rule.FINISH_TIME),
          BARE.without(Part.CUTS).branchingOn(Rule.TOUR_COUNT),
          BARE.without(Part.CUTS, Part.STRONG_BRANCHING).branchingOn(),
          BARE.without(Part.AGGREGATION, Part.DENSE_SIMPLEX));

  private final Map<Pricing, Map<String, Long>> reached = new TreeMap<>();
  private final Map<Status, Integer> statuses = new TreeMap<>();

  @Test
  void publishedProblem() {
    compare(SEEDS, seed -> new TinyInstances(seed).published());
    compare(SEEDS / 5, seed -> new TinyInstances(seed).scarceSkills());

    assertThat(statuses.get(Status.OPTIMAL)).isGreaterThan(SEEDS);
    assertThat(statuses.get(Status.INFEASIBLE)).isGreaterThan(SEEDS / 10);
    assertThat(reached.get(Pricing.LABELING).get("state_space_refinements")).isPositive();
    assertThat(reached.get(Pricing.LABELING).get("pool_scans")).isZero();
    assertThat(reached.get(Pricing.POOL).get("labeling_runs")).isZero();
    assertEveryPartWasReached();
  }

  @Test
  void liveProblem() {
    compare(SEEDS / 2, seed -> new TinyInstances(seed).live());

    assertThat(statuses.get(Status.BEST_EFFORT)).isGreaterThan(SEEDS / 10);
    assertEveryPartWasReached();
  }

  private void assertEveryPartWasReached() {
    for (Pricing pricing : Pricing.values()) {
      for (String part :
          List.of(
              "switches",
              "phase_ones",
              "step_cuts",
              "task_cuts",
              "finish_branches",
              "tour_count_branches",
              "arc_branches",
              "team_branches",
              "leave_branches")) {
        assertThat(reached.get(pricing).get(part)).as("%s with %s", part, pricing).isPositive();
      }
    }
  }

  private void compare(int seeds, LongFunction<Instance> instances) {
    for (int seed = 0; seed < seeds; seed++) {
      Instance instance = instances.apply(seed);
      // A verified plan only saves brute force time: it still looks for any that is cheaper.
      double known = total(Solver.solve(instance, OPTIONS));
      double ceiling =
          Math.min(known + 0.01, instance.softTasks().isEmpty() ? 1e9 : DEAREST_SOFT_PLAN);
      double least = BruteForce.leastTotal(instance, ceiling);
      double optimum = least < ceiling ? least : Double.POSITIVE_INFINITY;
      if (Double.isInfinite(optimum) && !instance.softTasks().isEmpty()) {
        assertThat(known).as("seed %d", seed).isGreaterThanOrEqualTo(DEAREST_SOFT_PLAN);
        continue;
      }
      for (Pricing pricing : Pricing.values()) {
        SolveOptions options = OPTIONS.withPricing(pricing);
        int variant = seed % VARIANTS.size();
        String name = "seed " + seed + ", " + pricing;
        check(
            Solver.solve(instance, options.withThreads(seed % 50 == 0 ? 2 : 1)),
            optimum,
            pricing,
            name);
        for (Features features : List.of(BARE, VARIANTS.get(variant), VARIANTS.get(3))) {
          check(
              new Solve(instance, options, features).run(),
              optimum,
              pricing,
              name + ", " + features);
        }
      }
    }
  }

  private void check(Solution solution, double optimum, Pricing pricing, String name) {
    statuses.merge(solution.status(), 1, Integer::sum);
    Map<String, Long> counts = reached.computeIfAbsent(pricing, key -> new TreeMap<>());
    solution.statistics().forEach((part, count) -> counts.merge(part, count, Long::sum));
    if (Double.isInfinite(optimum)) {
      assertThat(solution.status()).as(name).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(total(solution)).as(name + solution.statistics()).isCloseTo(optimum, within(1e-4));
      assertThat(solution.lowerBound())
          .as(name + solution.statistics())
          .isCloseTo(optimum, within(1e-4));
    }
  }

  private static double total(Solution solution) {
    return solution.evaluation().map(PlanEvaluation::total).orElse(Double.POSITIVE_INFINITY);
  }
}
