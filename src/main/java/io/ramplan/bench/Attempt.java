package io.ramplan.bench;

import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.Verifier;
import io.ramplan.solver.Solution;
import io.ramplan.solver.Status;
import io.ramplan.solver.search.Outcome;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One contender's verified answer to one case. */
public record Attempt(
    Status status, @Nullable PlanEvaluation plan, double bound, Duration elapsed) {
  static Attempt of(Solution solution) {
    return new Attempt(
        solution.status(),
        solution.evaluation().orElse(null),
        solution.lowerBound(),
        solution.elapsed());
  }

  static Attempt verified(Instance instance, @Nullable Plan plan, double bound, Duration elapsed) {
    if (plan == null) {
      return new Attempt(
          Double.isInfinite(bound) ? Status.INFEASIBLE : Status.UNKNOWN, null, bound, elapsed);
    }
    PlanEvaluation evaluation = Verifier.verify(instance, plan);
    Status status = Outcome.gap(evaluation.total(), bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    return new Attempt(
        evaluation.breachedTasks().isEmpty() ? status : Status.BEST_EFFORT,
        evaluation,
        Math.min(bound, evaluation.total()),
        elapsed);
  }

  boolean hasPlan() {
    return plan != null;
  }

  boolean isDecided() {
    return status == Status.INFEASIBLE || gap() == 0;
  }

  double total() {
    return plan == null ? Double.POSITIVE_INFINITY : plan.total();
  }

  double gap() {
    return plan == null ? 1 : Outcome.gap(total(), bound);
  }

  double seconds() {
    return elapsed.toNanos() / 1e9;
  }
}
