package io.ramplan.solver.lp;

import io.ramplan.solver.problem.Budget;
import java.util.Arrays;

/** A basic solution with its reduced costs, and the primal and dual pivots that move it. */
final class Tableau {
  static final double PRIMAL_TOLERANCE = 1e-8;
  static final double DUAL_TOLERANCE = 2e-8;
  private static final double LEAST_PIVOT = 1e-7;

  final SparseColumns matrix = new SparseColumns();
  final Basis basis = new Basis();

  /** By position in the basis. */
  double[] values = new double[64];

  /** By variable, as are the two that follow. */
  double[] reducedCosts = new double[64];

  /** A variable's position in the basis, or -1. */
  int[] positions = new int[64];

  boolean[] disabled = new boolean[64];
  int pivots;

  private double[] column = new double[64];
  private double[] pivotRow = new double[64];
  private double[] devexWeights = new double[64];
  private int[] candidates = new int[64];

  void reserve() {
    if (matrix.columns >= positions.length) {
      int capacity = 2 * matrix.columns;
      reducedCosts = Arrays.copyOf(reducedCosts, capacity);
      positions = Arrays.copyOf(positions, capacity);
      disabled = Arrays.copyOf(disabled, capacity);
      pivotRow = new double[capacity];
      devexWeights = new double[capacity];
      candidates = new int[capacity];
    }
    if (basis.size >= values.length) {
      values = Arrays.copyOf(values, 2 * basis.size);
      column = new double[2 * basis.size];
    }
  }

  boolean mayEnter(int variable) {
    return positions[variable] < 0 && !disabled[variable];
  }

  /** How far the variable at a position is outside its bounds; 0 within the tolerance. */
  double infeasibility(int position) {
    double value = values[position];
    boolean tooHigh = value > PRIMAL_TOLERANCE && disabled[basis.variableAt[position]];
    return value < -PRIMAL_TOLERANCE || tooHigh ? value : 0;
  }

  /** Makes a basis of the wanted variables, with slacks wherever they fall short. */
  void factorise(boolean[] wanted, int[] slacks, Budget budget) {
    basis.reset(slacks);
    Arrays.fill(positions, -1);
    for (int row = 0; row < basis.size; row++) {
      positions[slacks[row]] = row;
    }
    for (int variable = 0; variable < wanted.length; variable++) {
      if (wanted[variable] && positions[variable] < 0) {
        basis.express(matrix, variable, column);
        int best = -1;
        double largest = 1e-6;
        for (int position = 0; position < basis.size; position++) {
          if (Math.abs(column[position]) > largest && !wanted[basis.variableAt[position]]) {
            largest = Math.abs(column[position]);
            best = position;
          }
        }
        if (best >= 0) {
          exchange(best, variable, budget);
        }
      }
    }
    pivots = 0;
  }

  /** The primal simplex method with Devex pricing, from a feasible solution. */
  void runPrimal(int pivotLimit, Budget budget) {
    Arrays.fill(devexWeights, 0, matrix.columns, 1);
    for (int done = 0; done < pivotLimit; done++) {
      int entering = mostPromisingVariable();
      if (entering < 0) {
        return;
      }
      basis.express(matrix, entering, column);
      int position = firstToReachZero();
      if (position < 0) {
        return;
      }
      computePivotRow(position, budget);
      double weight = devexWeights[entering] / (column[position] * column[position]);
      for (int variable = 0; variable < matrix.columns; variable++) {
        double reference = pivotRow[variable] * pivotRow[variable] * weight;
        if (reference > devexWeights[variable]) {
          devexWeights[variable] = reference;
        }
      }
      devexWeights[basis.variableAt[position]] = Math.max(1, weight);
      values[position] = disabled[basis.variableAt[position]] ? 0 : Math.max(0, values[position]);
      pivot(position, entering, budget);
    }
  }

  /**
   * The dual simplex method with steepest-edge pricing, from reduced costs that are not negative.
   * Returns the rise of the objective, which is infinite if no solution is left.
   */
  double runDual(int pivotLimit, double enough, Budget budget) {
    double rise = 0;
    for (int done = 0; done < pivotLimit && rise < enough; done++) {
      int position = mostInfeasiblePosition();
      if (position < 0) {
        break;
      }
      computePivotRow(position, budget);
      int entering = firstToLoseItsReducedCost(Math.signum(values[position]));
      if (entering < 0) {
        return Double.POSITIVE_INFINITY;
      }
      reducedCosts[entering] = Math.max(0, reducedCosts[entering]);
      rise += reducedCosts[entering] * values[position] / pivotRow[entering];
      basis.express(matrix, entering, column);
      pivot(position, entering, budget);
    }
    return rise;
  }

  private int mostPromisingVariable() {
    int best = -1;
    double bestScore = 0;
    for (int variable = 0; variable < matrix.columns; variable++) {
      double cost = reducedCosts[variable];
      if (cost < -DUAL_TOLERANCE
          && cost * cost > bestScore * devexWeights[variable]
          && mayEnter(variable)) {
        bestScore = cost * cost / devexWeights[variable];
        best = variable;
      }
    }
    return best;
  }

  private int mostInfeasiblePosition() {
    int best = -1;
    double bestScore = 0;
    for (int position = 0; position < basis.size; position++) {
      double excess = infeasibility(position);
      if (excess != 0) {
        double score = excess * excess / basis.dot(position, basis.inverse[position]);
        if (score > bestScore) {
          bestScore = score;
          best = position;
        }
      }
    }
    return best;
  }

  /** Harris's ratio test: of the near ties, the largest pivot is the most stable. */
  private int firstToReachZero() {
    double limit = Double.POSITIVE_INFINITY;
    for (int position = 0; position < basis.size; position++) {
      if (disabled[basis.variableAt[position]] && Math.abs(column[position]) > LEAST_PIVOT) {
        return position;
      }
      if (column[position] > LEAST_PIVOT) {
        double room = Math.max(0, values[position]) + PRIMAL_TOLERANCE / 2;
        limit = Math.min(limit, room / column[position]);
      }
    }
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int position = 0; position < basis.size; position++) {
      if (column[position] > largest && values[position] <= limit * column[position]) {
        largest = column[position];
        best = position;
      }
    }
    return best;
  }

  private int firstToLoseItsReducedCost(double sign) {
    double limit = Double.POSITIVE_INFINITY;
    int count = 0;
    for (int variable = 0; variable < matrix.columns; variable++) {
      double rate = sign * pivotRow[variable];
      if (rate > LEAST_PIVOT && reducedCosts[variable] <= limit * rate) {
        double ratio = (Math.max(0, reducedCosts[variable]) + DUAL_TOLERANCE / 2) / rate;
        limit = ratio < limit ? ratio : limit;
        candidates[count++] = variable;
      }
    }
    int best = -1;
    double largest = 0;
    for (int k = 0; k < count; k++) {
      double rate = sign * pivotRow[candidates[k]];
      if (rate > largest && reducedCosts[candidates[k]] <= limit * rate) {
        largest = rate;
        best = candidates[k];
      }
    }
    return best;
  }

  private void computePivotRow(int position, Budget budget) {
    double[] row = basis.inverse[position];
    for (int variable = 0; variable < matrix.columns; variable++) {
      pivotRow[variable] = mayEnter(variable) ? matrix.dot(variable, row) : 0;
    }
    budget.spend(matrix.entries + 12L * matrix.columns);
  }

  private void pivot(int position, int entering, Budget budget) {
    double step = values[position] / column[position];
    Basis.subtract(values, step, column, basis.size);
    values[position] = step;
    double dualStep = reducedCosts[entering] / column[position];
    Basis.subtract(reducedCosts, dualStep, pivotRow, matrix.columns);
    reducedCosts[entering] = 0;
    reducedCosts[basis.variableAt[position]] = -dualStep;
    exchange(position, entering, budget);
  }

  private void exchange(int position, int entering, Budget budget) {
    positions[basis.variableAt[position]] = -1;
    positions[entering] = position;
    int changed = basis.exchange(position, entering, column);
    pivots++;
    budget.spend((long) basis.size * (changed / 4 + matrix.length[entering] + 8));
  }
}
