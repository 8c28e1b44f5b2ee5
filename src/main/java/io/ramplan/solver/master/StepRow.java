package io.ramplan.solver.master;

import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Route;
import java.util.Arrays;

/**
 * Counts the tours that are out at one step, each with its profile's weight. Workforce limits,
 * their rounded combinations and limits on the number of tours all have this shape, which costs
 * pricing nothing: its dual is part of the price of that step.
 */
public final class StepRow implements Row {
  public final int step;
  public final int[] weights;

  /** A branching decision must stay in the master even while it is slack. */
  public final boolean isDecision;

  /** Whether it is an "at least" row, written with negative weights. */
  public final boolean isNegated;

  private StepRow(int step, int[] weights, boolean isDecision, boolean isNegated) {
    this.step = step;
    this.weights = weights;
    this.isDecision = isDecision;
    this.isNegated = isNegated;
  }

  public static StepRow of(int step, int[] weightsByProfile) {
    return new StepRow(step, weightsByProfile, false, false);
  }

  public static Constraint atMost(int step, int[] weightsByProfile, int limit) {
    return new Constraint(new StepRow(step, weightsByProfile, true, false), limit);
  }

  public static Constraint atLeast(int step, int[] weightsByProfile, int limit) {
    int[] negated = Arrays.stream(weightsByProfile).map(weight -> -weight).toArray();
    return new Constraint(new StepRow(step, negated, true, true), -limit);
  }

  @Override
  public int coefficient(Route route, Profile profile) {
    return route.isOutAt(step) ? weights[profile.index] : 0;
  }
}
