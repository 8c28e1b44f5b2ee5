package io.ramplan.solver.tree;

import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;

/**
 * What all the nodes of one solve share.
 *
 * @param lists whether a node may move from labeling to a list of routes
 */
public record Context(
    Network network,
    Features features,
    boolean lists,
    Incumbent incumbent,
    ColumnArchive archive,
    Counters counters) {

  public Problem problem() {
    return network.problem;
  }
}
