package io.ramplan.solver.master;

import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Route;

/**
 * A Chvátal-Gomory cut over items and step rows. Its multipliers are whole numbers over one
 * denominator, so no rounding error can make it invalid.
 */
public final class TaskCut implements Row {
  public final int denominator;
  public final int[] itemMultipliers;

  private final StepRow[] rows;
  private final int[] rowMultipliers;

  public TaskCut(int denominator, int[] itemMultipliers, StepRow[] rows, int[] rowMultipliers) {
    this.denominator = denominator;
    this.itemMultipliers = itemMultipliers;
    this.rows = rows;
    this.rowMultipliers = rowMultipliers;
  }

  /** What being out over {@code [from, until)} adds to the numerator. */
  public int whileOut(Profile profile, int from, int until) {
    int sum = 0;
    for (int k = 0; k < rows.length; k++) {
      if (from <= rows[k].step && rows[k].step < until) {
        sum += rowMultipliers[k] * rows[k].weights[profile.index];
      }
    }
    return sum;
  }

  public int ofTeam(Crew crew) {
    return crew.item < 0 ? 0 : itemMultipliers[crew.item];
  }

  @Override
  public int coefficient(Route route, Profile profile) {
    int numerator = ofTeam(route.crew) + whileOut(profile, route.leave, route.back);
    for (int task : route.tasks) {
      numerator += itemMultipliers[task];
    }
    return numerator < denominator ? 0 : numerator / denominator;
  }
}
