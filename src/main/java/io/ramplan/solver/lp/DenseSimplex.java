package io.ramplan.solver.lp;

import io.ramplan.solver.problem.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A simplex method for small masters. It exists because the tree needs two things that OR-Tools'
 * Java API cannot do: start from a parent's basis, and try a branch for a few pivots and undo it.
 */
public final class DenseSimplex implements LinearProgram {
  private static final int PIVOTS_BETWEEN_FACTORISATIONS = 600;
  private static final int PROBE_PIVOTS = 25;
  private static final int ROUNDS = 40;
  private static final double PERTURBATION = 1e-6;
  private static final double RESIDUAL = 1e-7;

  private final Tableau tableau = new Tableau();
  private final SparseColumns matrix = tableau.matrix;
  private final Basis basis = tableau.basis;
  private final Basis saved = new Basis();
  private final SplittableRandom random = new SplittableRandom(1);
  private double[] costs = new double[64];
  private double[] rightSides = new double[64];
  private double[] duals = new double[64];
  private int[] slacks = new int[64];
  private boolean @Nullable [] suggested;
  private boolean savedIsCurrent;

  @Override
  public int addRow(double[] coefficients, double rightSide, double slackCost) {
    int row = basis.size;
    if (row == slacks.length) {
      slacks = Arrays.copyOf(slacks, 2 * row);
      rightSides = Arrays.copyOf(rightSides, 2 * row);
      duals = Arrays.copyOf(duals, 2 * row);
    }
    matrix.appendRow(row, coefficients);
    slacks[row] = addVariable(slackCost, new int[] {row}, new double[] {1}, 1);
    rightSides[row] = rightSide;
    basis.grow(slacks[row], coefficients);
    tableau.reserve();
    tableau.positions[slacks[row]] = row;
    return slacks[row];
  }

  @Override
  public int addVariable(double cost, int[] rows, double[] coefficients, int count) {
    int variable = matrix.add(rows, coefficients, count);
    tableau.reserve();
    if (variable == costs.length) {
      costs = Arrays.copyOf(costs, 2 * variable);
    }
    costs[variable] = cost;
    tableau.positions[variable] = -1;
    tableau.reducedCosts[variable] = 0;
    return variable;
  }

  @Override
  public void setCost(int variable, double cost) {
    costs[variable] = cost;
  }

  @Override
  public void disable(int variable) {
    tableau.disabled[variable] = true;
  }

  @Override
  public void suggestBasis(boolean[] basic) {
    suggested = basic;
  }

  @Override
  public boolean solve(Budget budget) {
    savedIsCurrent = false;
    if (suggested != null) {
      tableau.factorise(Arrays.copyOf(suggested, matrix.columns), slacks, budget);
      suggested = null;
    }
    int pivotLimit = 500 + 2 * basis.size;
    for (int round = 0; round < ROUNDS; round++) {
      boolean stale = tableau.pivots > PIVOTS_BETWEEN_FACTORISATIONS + basis.size;
      if (stale || !recompute(budget)) {
        refactorise(budget);
        if (!recompute(budget)) {
          return false;
        }
      }
      // Perturbing breaks ties, and fades so that the clean-up rounds settle.
      double perturbation = PERTURBATION / (1 + (double) round * round);
      if (isPrimalInfeasible()) {
        makeDualFeasible(perturbation);
        if (Double.isInfinite(tableau.runDual(pivotLimit, Double.MAX_VALUE, budget))) {
          refactorise(budget);
        }
      } else if (isDualInfeasible()) {
        for (int position = 0; position < basis.size; position++) {
          boolean free = !tableau.disabled[basis.variableAt[position]];
          tableau.values[position] += free ? perturbation * (1 + random.nextDouble()) : 0;
        }
        tableau.runPrimal(pivotLimit, budget);
      } else {
        return true;
      }
    }
    return false;
  }

  private void refactorise(Budget budget) {
    boolean[] basic = new boolean[matrix.columns];
    for (int position = 0; position < basis.size; position++) {
      basic[basis.variableAt[position]] = true;
    }
    tableau.factorise(basic, slacks, budget);
  }

  /** Derives the solution afresh from the inverse, and says whether that is still accurate. */
  private boolean recompute(Budget budget) {
    int size = basis.size;
    double[] residual = Arrays.copyOf(rightSides, size);
    Arrays.fill(duals, 0, size, 0);
    for (int position = 0; position < size; position++) {
      int variable = basis.variableAt[position];
      double value = basis.dot(position, rightSides);
      tableau.values[position] = value;
      for (int k = 0; k < matrix.length[variable]; k++) {
        residual[matrix.rows[variable][k]] -= matrix.values[variable][k] * value;
      }
      if (costs[variable] != 0) {
        Basis.subtract(duals, -costs[variable], basis.inverse[position], size);
      }
    }
    boolean accurate = true;
    for (int row = 0; row < size; row++) {
      accurate &= Math.abs(residual[row]) < RESIDUAL;
    }
    for (int variable = 0; variable < matrix.columns; variable++) {
      boolean basic = isBasic(variable);
      tableau.reducedCosts[variable] = basic ? 0 : costs[variable] - matrix.dot(variable, duals);
    }
    budget.spend(matrix.entries + (long) size * size);
    return accurate;
  }

  private boolean isPrimalInfeasible() {
    for (int position = 0; position < basis.size; position++) {
      if (tableau.infeasibility(position) != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isDualInfeasible() {
    double largestDual = 0;
    for (int row = 0; row < basis.size; row++) {
      largestDual = Math.max(largestDual, Math.abs(duals[row]));
    }
    double tolerance = 2 * Tableau.DUAL_TOLERANCE + 1e-11 * largestDual;
    for (int variable = 0; variable < matrix.columns; variable++) {
      if (tableau.reducedCosts[variable] < -tolerance && tableau.mayEnter(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Shifts the costs for one run of the dual method; the next round restores the true ones. */
  private void makeDualFeasible(double perturbation) {
    for (int variable = 0; variable < matrix.columns; variable++) {
      if (tableau.mayEnter(variable)) {
        tableau.reducedCosts[variable] =
            Math.abs(tableau.reducedCosts[variable]) + perturbation * (1 + random.nextDouble());
      }
    }
  }

  @Override
  public double value(int variable) {
    return isBasic(variable) ? tableau.values[tableau.positions[variable]] : 0;
  }

  @Override
  public double reducedCost(int variable) {
    return tableau.reducedCosts[variable];
  }

  @Override
  public boolean isBasic(int variable) {
    return tableau.positions[variable] >= 0;
  }

  @Override
  public double dual(int row) {
    return duals[row];
  }

  @Override
  public double probe(
      int[] without, double @Nullable [] row, double rightSide, double enough, Budget budget) {
    if (!savedIsCurrent) {
      saved.copyFrom(basis);
      savedIsCurrent = true;
    }
    double[] values = tableau.values.clone();
    double[] reducedCosts = Arrays.copyOf(tableau.reducedCosts, matrix.columns);
    int[] positions = Arrays.copyOf(tableau.positions, matrix.columns);
    boolean[] disabled = Arrays.copyOf(tableau.disabled, matrix.columns);
    int pivots = tableau.pivots;
    for (int variable : without) {
      disable(variable);
    }
    if (row != null) {
      addRow(row, rightSide, 0);
      tableau.values[saved.size] = basis.dot(saved.size, rightSides);
    }
    double rise = tableau.runDual(PROBE_PIVOTS, enough, budget);
    if (row != null) {
      matrix.dropLastRow(row);
    }
    basis.copyFrom(saved);
    System.arraycopy(values, 0, tableau.values, 0, basis.size);
    System.arraycopy(reducedCosts, 0, tableau.reducedCosts, 0, matrix.columns);
    System.arraycopy(positions, 0, tableau.positions, 0, matrix.columns);
    System.arraycopy(disabled, 0, tableau.disabled, 0, matrix.columns);
    tableau.pivots = pivots;
    budget.spend((long) basis.size * basis.size / 3);
    return Math.min(rise, enough);
  }

  @Override
  public void close() {}
}
