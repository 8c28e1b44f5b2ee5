package io.ramplan.solver.tree;

import io.ramplan.solver.branching.Decision;
import io.ramplan.solver.master.Snapshot;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.problem.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A part of the search space, with all that it takes to solve it on any thread. */
public final class Node {
  private record Path(Consumer<Restrictions> last, @Nullable Path before) {}

  public final Snapshot start;
  public final List<Column> fixed;

  /** Every route that can still matter here, or null while they are not listed. */
  public final Route @Nullable [] pool;

  public final boolean disaggregated;
  public final int depth;

  private final @Nullable Path path;
  private volatile double bound;

  private Node(
      Snapshot start,
      List<Column> fixed,
      Route @Nullable [] pool,
      boolean disaggregated,
      int depth,
      @Nullable Path path,
      double bound) {
    this.start = start;
    this.fixed = fixed;
    this.pool = pool;
    this.disaggregated = disaggregated;
    this.depth = depth;
    this.path = path;
    this.bound = bound;
  }

  public static Node root(Snapshot start, Route @Nullable [] pool, boolean disaggregated) {
    return new Node(start, List.of(), pool, disaggregated, 0, null, 0);
  }

  /** No plan in this node costs less. */
  public double bound() {
    return bound;
  }

  void raiseBound(double proven) {
    if (proven > bound) {
      bound = proven;
    }
  }

  /** The same part of the space, from a later start. */
  public Node resumed(Snapshot later, Route @Nullable [] routes) {
    return new Node(later, fixed, routes, disaggregated, depth, path, bound);
  }

  /** The same node, with a bound that can rise on its own. */
  public Node copy() {
    return resumed(start, pool);
  }

  /** The same part of the space, for the disaggregated master. */
  public Node switched() {
    return new Node(start, fixed, pool, true, depth, path, bound);
  }

  Node child(Decision decision) {
    Snapshot next = decision.row() == null ? start : start.with(decision.row(), fixed);
    Path longer = new Path(decision.restriction(), path);
    return new Node(next, fixed, pool, disaggregated, depth + 1, longer, bound);
  }

  /** The part of this node in which these tours are driven too. */
  public Node fixing(List<Column> tours) {
    List<Column> all = new ArrayList<>(fixed);
    all.addAll(tours);
    return new Node(start, all, pool, disaggregated, depth, path, bound);
  }

  Restrictions restrictions(Problem problem) {
    Restrictions restrictions = new Restrictions(problem);
    restrictions.fix(fixed);
    for (Path step = path; step != null; step = step.before) {
      step.last.accept(restrictions);
    }
    return restrictions;
  }
}
