package io.ramplan.solver.lp;

import java.util.Arrays;

/** A simplex basis with its inverse held densely, which is fastest for a few hundred rows. */
final class Basis {
  private static final double NEGLIGIBLE = 1e-12;

  /** By position in the basis, then by row. */
  double[][] inverse = new double[0][];

  int[] variableAt = new int[0];
  int size;

  /** Adds a position for a new row's slack, given that row's entry for each basic variable. */
  void grow(int slack, double[] rowByVariable) {
    reserve(size + 1);
    double[] added = inverse[size];
    Arrays.fill(added, 0, size, 0);
    for (int position = 0; position < size; position++) {
      inverse[position][size] = 0;
      int variable = variableAt[position];
      if (variable < rowByVariable.length && rowByVariable[variable] != 0) {
        subtract(added, rowByVariable[variable], inverse[position], size);
      }
    }
    added[size] = 1;
    variableAt[size++] = slack;
  }

  void reset(int[] slacks) {
    for (int position = 0; position < size; position++) {
      Arrays.fill(inverse[position], 0, size, 0);
      inverse[position][position] = 1;
      variableAt[position] = slacks[position];
    }
  }

  void copyFrom(Basis other) {
    reserve(other.size);
    size = other.size;
    for (int position = 0; position < size; position++) {
      System.arraycopy(other.inverse[position], 0, inverse[position], 0, size);
    }
    System.arraycopy(other.variableAt, 0, variableAt, 0, size);
  }

  /** Writes a column in terms of the basis. */
  void express(SparseColumns matrix, int column, double[] result) {
    for (int position = 0; position < size; position++) {
      result[position] = matrix.dot(column, inverse[position]);
    }
  }

  /** Replaces the variable at a position, and returns how many rows of the inverse changed. */
  int exchange(int position, int variable, double[] expressed) {
    double[] pivotRow = inverse[position];
    double scale = 1 / expressed[position];
    for (int row = 0; row < size; row++) {
      pivotRow[row] *= scale;
    }
    int changed = 1;
    for (int other = 0; other < size; other++) {
      if (other != position && Math.abs(expressed[other]) > NEGLIGIBLE) {
        subtract(inverse[other], expressed[other], pivotRow, size);
        changed++;
      }
    }
    variableAt[position] = variable;
    return changed;
  }

  double dot(int position, double[] byRow) {
    double[] row = inverse[position];
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k + 1 < size; k += 2) {
      even += row[k] * byRow[k];
      odd += row[k + 1] * byRow[k + 1];
    }
    return even + odd + (k < size ? row[k] * byRow[k] : 0);
  }

  static void subtract(double[] target, double factor, double[] source, int length) {
    for (int k = 0; k < length; k++) {
      target[k] -= factor * source[k];
    }
  }

  private void reserve(int needed) {
    if (needed > inverse.length) {
      int capacity = needed + needed / 2 + 16;
      double[][] larger = new double[capacity][];
      for (int position = 0; position < capacity; position++) {
        larger[position] =
            position < size ? Arrays.copyOf(inverse[position], capacity) : new double[capacity];
      }
      inverse = larger;
      variableAt = Arrays.copyOf(variableAt, capacity);
    }
  }
}
