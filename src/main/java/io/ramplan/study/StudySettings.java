package io.ramplan.study;

import io.ramplan.simulation.plan.Scenarios;
import io.ramplan.solver.SolveOptions;
import java.time.Duration;

/**
 * All that decides a study's results, besides its cases.
 *
 * @param foreseen how many of each case's scenarios are also solved with perfect information
 */
public record StudySettings(
    int scenarios, long seed, int foreseen, long timeLimitMillis, long workLimit) {
  Scenarios draws() {
    return new Scenarios(scenarios, seed);
  }

  SolveOptions options() {
    return SolveOptions.defaults()
        .withTimeLimit(Duration.ofMillis(timeLimitMillis))
        .withWorkLimit(workLimit);
  }
}
