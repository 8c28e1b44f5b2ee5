package io.ramplan.bench;

import io.ramplan.solver.master.Snapshot;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the paper compares its switch with: forbidding each solution that fails the skill check. */
final class NoSwitch {
  private NoSwitch() {}

  /**
   * Leaves what the paper's cut leaves, every plan that lacks one of these tours, as disjoint
   * nodes. Labeling cannot skip a single route, so a node with no list switches after all.
   */
  static List<Node> forbid(Node node, List<Column> tours) {
    Route[] pool = node.pool;
    if (pool == null) {
      return List.of(node.switched());
    }
    List<Node> rest = new ArrayList<>();
    for (int k = 0; k < tours.size(); k++) {
      Route lacking = tours.get(k).route();
      Snapshot start = node.start;
      List<Column> columns =
          start.columns().stream().filter(each -> !each.route().equals(lacking)).toList();
      long basic =
          start.columns().stream()
              .limit(start.basicColumns())
              .filter(each -> !each.route().equals(lacking))
              .count();
      Snapshot without =
          new Snapshot(
              start.constraints(),
              columns,
              (int) basic,
              start.slackItems(),
              start.slackConstraints(),
              start.penalty());
      Route[] others =
          Arrays.stream(pool).filter(route -> !route.equals(lacking)).toArray(Route[]::new);
      rest.add(node.resumed(without, others).fixing(tours.subList(0, k)));
    }
    return rest;
  }
}
