package io.ramplan.solver.master;

import io.ramplan.solver.problem.Column;
import java.util.List;
import java.util.stream.IntStream;

/** The columns that a master's solution uses, and how much of each. */
public final class Support {
  /** Values this close to a whole number count as whole. */
  public static final double TOLERANCE = 1e-6;

  public final List<Column> columns;
  public final double[] values;

  Support(List<Column> columns, double[] values) {
    this.columns = columns;
    this.values = values;
  }

  public int size() {
    return columns.size();
  }

  public boolean isIntegral() {
    for (int k = 0; k < size(); k++) {
      if (values[k] > 10 * TOLERANCE && values[k] < 1 - 10 * TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  /** The tours of an integral solution. */
  public List<Column> tours() {
    return IntStream.range(0, size()).filter(k -> values[k] > 0.5).mapToObj(columns::get).toList();
  }

  public double activity(Row row) {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += values[k] * row.coefficient(columns.get(k).route(), columns.get(k).profile());
    }
    return sum;
  }
}
