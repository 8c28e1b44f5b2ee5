package io.ramplan.solver.pricing;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import java.util.List;

/** Finds the allowed columns of negative reduced cost at one node. */
public interface Pricer {
  /**
   * What a round of pricing found.
   *
   * @param leastTotal the reduced costs of no plan's tours sum to less; minus infinity if this
   *     round was heuristic
   */
  record Priced(List<Column> columns, double leastTotal) {}

  /** With {@code prove}, a round that finds no column is exact. */
  Priced price(Duals duals, boolean prove, Budget budget);
}
