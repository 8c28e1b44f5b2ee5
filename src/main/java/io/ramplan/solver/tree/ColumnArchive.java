package io.ramplan.solver.tree;

import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Route;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The routes that the masters' solutions have used most recently. */
public final class ColumnArchive {
  private static final int CAPACITY = 5_000;

  private final Set<Route> routes = new LinkedHashSet<>();

  public synchronized void add(List<Column> columns) {
    for (Column column : columns) {
      routes.remove(column.route());
      routes.add(column.route());
      if (routes.size() > CAPACITY) {
        routes.remove(routes.iterator().next());
      }
    }
  }

  public synchronized Route[] routes() {
    return routes.toArray(new Route[0]);
  }
}
