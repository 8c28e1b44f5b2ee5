package io.ramplan.travel.regression;

import java.util.Arrays;

/** The regressors of a linear model, row by row, without their zeros. */
public final class Design {
  private final int columnCount;
  private final int[] rowEnds;
  private int[] columns;
  private double[] values;
  private int rowCount;
  private int size;

  /** An empty design with room for this many rows. */
  public Design(int rows, int columnCount) {
    this.columnCount = columnCount;
    this.rowEnds = new int[rows + 1];
    this.columns = new int[16];
    this.values = new double[16];
  }

  /** Sets a value of the row being written. Columns come in rising order. */
  public void put(int column, double value) {
    if (value == 0) {
      return;
    }
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    columns[size] = column;
    values[size++] = value;
  }

  public void endRow() {
    rowEnds[++rowCount] = size;
  }

  int columnCount() {
    return columnCount;
  }

  /** What these coefficients predict for a row. */
  public double dot(int row, double[] coefficients) {
    double sum = 0;
    for (int i = rowEnds[row], end = rowEnds[row + 1]; i < end; i++) {
      sum += values[i] * coefficients[columns[i]];
    }
    return sum;
  }

  /** What these coefficients leave unexplained of each response. */
  public double[] residuals(double[] responses, double[] coefficients) {
    double[] residuals = new double[rowCount];
    Arrays.setAll(residuals, row -> responses[row] - dot(row, coefficients));
    return residuals;
  }

  void addRow(int row, double factor, double[] sum) {
    for (int i = rowEnds[row], end = rowEnds[row + 1]; i < end; i++) {
      sum[columns[i]] += factor * values[i];
    }
  }

  /** Adds the row times itself to the lower triangle of a square matrix stored by rows. */
  void addSquare(int row, double factor, double[] matrix) {
    for (int start = rowEnds[row], end = rowEnds[row + 1], i = start; i < end; i++) {
      double scaled = factor * values[i];
      int offset = columns[i] * columnCount;
      for (int j = start; j <= i; j++) {
        matrix[offset + columns[j]] += scaled * values[j];
      }
    }
  }

  double[] columnSquares() {
    double[] squares = new double[columnCount];
    for (int i = 0; i < size; i++) {
      squares[columns[i]] += values[i] * values[i];
    }
    return squares;
  }
}
