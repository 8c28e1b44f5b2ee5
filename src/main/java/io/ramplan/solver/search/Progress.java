package io.ramplan.solver.search;

import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.tree.Incumbent;
import io.ramplan.solver.tree.Node;
import io.ramplan.solver.tree.Tree;
import org.jspecify.annotations.Nullable;

/** How far the exact search has come. The main thread advances it, and all threads read it. */
final class Progress {
  private final Incumbent incumbent;

  /** The node whose relaxation is being solved, and whose bound rises meanwhile. */
  private final Node first;

  private volatile Node root;
  private volatile boolean rootIsSolved;
  private volatile boolean closedAtRoot;
  private volatile @Nullable Tree tree;

  Progress(Incumbent incumbent, Node first) {
    this.incumbent = incumbent;
    this.first = first;
    this.root = first;
  }

  /** The root with its latest cuts and its list of routes, for heuristics to start from. */
  Node root() {
    return root;
  }

  boolean rootIsSolved() {
    return rootIsSolved;
  }

  boolean hasTree() {
    return tree != null;
  }

  void solvedRoot(Node solved) {
    root = solved;
    rootIsSolved = true;
  }

  void closeAtRoot() {
    closedAtRoot = true;
  }

  void plant(Tree planted) {
    tree = planted;
  }

  /** Solves one node; false if none is waiting. */
  boolean stepTree(Budget budget) {
    Tree open = tree;
    return open != null && open.step(budget);
  }

  boolean isFinished() {
    Tree open = tree;
    return open != null ? open.isFinished() : closedAtRoot || first.bound() >= incumbent.cutoff();
  }

  double bound() {
    Tree open = tree;
    return open != null ? open.bound() : first.bound();
  }
}
