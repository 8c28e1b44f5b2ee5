package io.ramplan.solver.tree;

import io.ramplan.solver.problem.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes, shared by any number of threads. The search takes the best bound first, but
 * follows a node's better child while that stays promising, which finds plans sooner.
 */
public final class Tree {
  /** Once the queued nodes hold about this much, the search goes depth first. */
  private static final long MEMORY_BUDGET = 300L << 20;

  private static final int BYTES_PER_NODE = 3_000;

  private static final double PLUNGE_SHARE = 0.3;

  private final Incumbent incumbent;
  private final NodeSolver solver;
  private final PriorityQueue<Node> queued =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(n -> -n.depth));

  /** Lists below the root's only refer to its routes; otherwise they own theirs. */
  private final long bytesPerRoute;

  private long queuedBytes;
  private final Deque<Node> next = new ArrayDeque<>();
  private final List<Node> inProgress = new ArrayList<>();

  /** Below the cutoff only if rounding errors kept a node's bound from meeting its best plan. */
  private double leastClosed = Double.POSITIVE_INFINITY;

  public Tree(Incumbent incumbent, NodeSolver solver, Node root) {
    this.incumbent = incumbent;
    this.solver = solver;
    bytesPerRoute = root.pool == null ? 100 : 4;
    enqueue(root);
  }

  /** Solves one node; false if none is waiting. A node that a limit interrupts stays open. */
  public boolean step(Budget budget) {
    Node node = take();
    if (node == null) {
      return false;
    }
    List<Node> rest = List.of(node);
    try {
      rest = solver.solve(node, budget);
    } finally {
      replace(node, rest);
    }
    return true;
  }

  private synchronized @Nullable Node take() {
    while (!next.isEmpty() || !queued.isEmpty()) {
      Node node = next.isEmpty() ? dequeue() : next.pop();
      if (node.bound() < incumbent.cutoff()) {
        inProgress.add(node);
        return node;
      }
    }
    return null;
  }

  private synchronized void replace(Node node, List<Node> children) {
    inProgress.remove(node);
    if (children.isEmpty()) {
      leastClosed = Math.min(leastClosed, node.bound());
    }
    for (int k = children.size() - 1; k >= 0; k--) {
      Node child = children.get(k);
      if (queuedBytes > MEMORY_BUDGET || (k == 0 && isPromising(child))) {
        next.push(child);
      } else {
        enqueue(child);
      }
    }
  }

  private void enqueue(Node node) {
    queued.add(node);
    queuedBytes += bytes(node);
  }

  private Node dequeue() {
    queuedBytes -= bytes(queued.element());
    return queued.remove();
  }

  /** An overestimate, since nodes often share a list. */
  private long bytes(Node node) {
    return BYTES_PER_NODE + (node.pool == null ? 0 : bytesPerRoute * node.pool.length);
  }

  private boolean isPromising(Node child) {
    double best = queued.isEmpty() ? child.bound() : queued.element().bound();
    return child.bound() - best <= PLUNGE_SHARE * (incumbent.cost() - best);
  }

  /** No plan in this tree costs less, save those that the incumbent equals or beats. */
  public synchronized double bound() {
    return Math.min(leastClosed, leastOpen());
  }

  private synchronized double leastOpen() {
    double least = queued.isEmpty() ? Double.POSITIVE_INFINITY : queued.element().bound();
    for (Node node : next) {
      least = Math.min(least, node.bound());
    }
    for (Node node : inProgress) {
      least = Math.min(least, node.bound());
    }
    return least;
  }

  public boolean isFinished() {
    return leastOpen() >= incumbent.cutoff();
  }
}
