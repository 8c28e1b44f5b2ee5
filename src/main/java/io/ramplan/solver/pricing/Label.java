package io.ramplan.solver.pricing;

import io.ramplan.solver.problem.Stop;

/** The beginning of a route, with its finish-time distribution and what the duals make of it. */
final class Label {
  final Stop stop;
  final double earned;

  /** Its reduced cost so far, before the price of its return and the cuts. */
  final double value;

  /** Per charging cut, its numerator so far, less what the time before its leave would add. */
  final int[] numerators;

  /** The least reduced cost of any route that begins like this. */
  final double bound;

  Label(Stop stop, double earned, double value, int[] numerators, double bound) {
    this.stop = stop;
    this.earned = earned;
    this.value = value;
    this.numerators = numerators;
    this.bound = bound;
  }
}
