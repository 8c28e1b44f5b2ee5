package io.ramplan.travel;

import java.time.Duration;
import java.time.Instant;

/** The planner's time: whole steps counted from {@code stepZero}, grouped into equal bins. */
public record PlanningGrid(Instant stepZero, Duration step, int stepsPerBin) {
  public PlanningGrid {
    Bounds.check("the step in seconds", step.toMillis() / 1000.0, 1, 86_400);
    Bounds.check("the steps per bin", stepsPerBin, 1, 100_000);
  }

  Instant middleOf(int bin) {
    return stepZero.plus(step.multipliedBy((2L * bin + 1) * stepsPerBin).dividedBy(2));
  }
}
