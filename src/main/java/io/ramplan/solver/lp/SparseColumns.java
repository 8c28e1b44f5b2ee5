package io.ramplan.solver.lp;

import java.util.Arrays;

/** A matrix stored by column, which grows in both directions. */
final class SparseColumns {
  int[][] rows = new int[64][];
  double[][] values = new double[64][];
  int[] length = new int[64];
  int columns;
  long entries;

  int add(int[] entryRows, double[] entryValues, int count) {
    if (columns == length.length) {
      rows = Arrays.copyOf(rows, 2 * columns);
      values = Arrays.copyOf(values, 2 * columns);
      length = Arrays.copyOf(length, 2 * columns);
    }
    rows[columns] = Arrays.copyOf(entryRows, count + 2);
    values[columns] = Arrays.copyOf(entryValues, count + 2);
    length[columns] = count;
    entries += count;
    return columns++;
  }

  void appendRow(int row, double[] coefficients) {
    for (int column = 0; column < coefficients.length; column++) {
      if (coefficients[column] != 0) {
        int at = length[column]++;
        if (at == rows[column].length) {
          rows[column] = Arrays.copyOf(rows[column], 2 * at);
          values[column] = Arrays.copyOf(values[column], 2 * at);
        }
        rows[column][at] = row;
        values[column][at] = coefficients[column];
        entries++;
      }
    }
  }

  /** Undoes the last {@link #appendRow} and the adding of that row's slack column. */
  void dropLastRow(double[] coefficients) {
    for (int column = 0; column < coefficients.length; column++) {
      if (coefficients[column] != 0) {
        length[column]--;
        entries--;
      }
    }
    entries -= length[--columns];
  }

  double dot(int column, double[] byRow) {
    int[] at = rows[column];
    double[] value = values[column];
    double sum = 0;
    for (int k = 0, count = length[column]; k < count; k++) {
      sum += value[k] * byRow[at[k]];
    }
    return sum;
  }
}
