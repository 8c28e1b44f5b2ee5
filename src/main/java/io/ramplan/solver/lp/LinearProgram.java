package io.ramplan.solver.lp;

import io.ramplan.solver.problem.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Minimises {@code c x} subject to {@code A x = b} and {@code x >= 0}, and is changed in place.
 * Every row brings its own slack variable. Variables are numbered in the order of their creation.
 */
public interface LinearProgram extends AutoCloseable {
  /** Adds a row with these coefficients for the first variables, and returns its slack. */
  int addRow(double[] coefficients, double rightSide, double slackCost);

  /** Adds a variable with the first {@code count} entries, and returns its number. */
  int addVariable(double cost, int[] rows, double[] coefficients, int count);

  void setCost(int variable, double cost);

  /** Holds a variable at zero from now on. */
  void disable(int variable);

  /** Offers a starting basis. It may be incomplete or singular, and may be ignored. */
  void suggestBasis(boolean[] basic);

  /** Solves a program that is feasible and bounded; false means numerical trouble. */
  boolean solve(Budget budget);

  double value(int variable);

  double reducedCost(int variable);

  boolean isBasic(int variable);

  double dual(int row);

  /**
   * Estimates how much the optimum would rise without some variables and with one more row, giving
   * up at {@code enough}. The program and its solution stay as they were.
   */
  double probe(
      int[] without, double @Nullable [] row, double rightSide, double enough, Budget budget);

  @Override
  void close();
}
