package io.ramplan.solver;

import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.solver.search.Outcome;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer of one solve. Its plan, if it has one, has passed the verifier. */
public final class Solution {
  private final Status status;
  private final @Nullable PlanEvaluation evaluation;
  private final double lowerBound;
  private final Duration elapsed;
  private final Map<String, Long> statistics;

  Solution(
      Status status,
      @Nullable PlanEvaluation evaluation,
      double lowerBound,
      Duration elapsed,
      Map<String, Long> statistics) {
    this.status = status;
    this.evaluation = evaluation;
    this.lowerBound = lowerBound;
    this.elapsed = elapsed;
    this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
  }

  public Status status() {
    return status;
  }

  /** The best plan found; empty if the status is infeasible or unknown. */
  public Optional<Plan> plan() {
    return evaluation().map(PlanEvaluation::plan);
  }

  /** That plan's cost, prices, finish times and risks. */
  public Optional<PlanEvaluation> evaluation() {
    return Optional.ofNullable(evaluation);
  }

  /**
   * No plan of the problem that was solved has a lower {@link PlanEvaluation#total}, to within
   * 1e-4. Infinite if it is infeasible.
   */
  public double lowerBound() {
    return lowerBound;
  }

  /** The share of the plan's total that is not proven necessary; 1 without a plan. */
  public double gap() {
    return evaluation == null ? 1 : Outcome.gap(evaluation.total(), lowerBound);
  }

  public Duration elapsed() {
    return elapsed;
  }

  /** Counts of what the search did, for diagnosis. The names may change between releases. */
  public Map<String, Long> statistics() {
    return statistics;
  }
}
