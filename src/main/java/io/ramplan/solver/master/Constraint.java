package io.ramplan.solver.master;

import io.ramplan.solver.problem.Column;
import java.util.List;

/** A row and its limit. */
public record Constraint(Row row, int limit) {
  /** The same row, with the use of some tours added to ({@code sign} 1) or taken off its limit. */
  Constraint shifted(List<Column> tours, int sign) {
    int use = 0;
    for (Column column : tours) {
      use += row.coefficient(column.route(), column.profile());
    }
    return use == 0 ? this : new Constraint(row, limit + sign * use);
  }
}
