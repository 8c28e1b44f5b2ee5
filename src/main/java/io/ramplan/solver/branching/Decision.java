package io.ramplan.solver.branching;

import io.ramplan.solver.master.Constraint;
import io.ramplan.solver.problem.Restrictions;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One side of a branch: either a restriction on routes, or a row for the master.
 *
 * @param share how much of the present solution it rules out, from 0 to 1
 */
public record Decision(Consumer<Restrictions> restriction, @Nullable Constraint row, double share) {
  static Decision restricting(double share, Consumer<Restrictions> restriction) {
    return new Decision(restriction, null, share);
  }

  static Decision adding(double share, Constraint row) {
    return new Decision(restrictions -> {}, row, share);
  }
}
