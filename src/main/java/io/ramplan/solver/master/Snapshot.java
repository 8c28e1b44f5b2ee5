package io.ramplan.solver.master;

import io.ramplan.solver.problem.Column;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What a master hands on to its children: its useful rows and columns, and its basis.
 *
 * @param constraints with limits that count fixed tours too, so that they hold as more are fixed
 * @param columns the basic ones first
 * @param slackItems the items whose slack is basic
 * @param slackConstraints the constraints whose slack is basic
 * @param penalty what leaving an item uncovered costs in the LP
 */
public record Snapshot(
    List<Constraint> constraints,
    List<Column> columns,
    int basicColumns,
    BitSet slackItems,
    BitSet slackConstraints,
    double penalty) {

  /** A start with these columns, no rows and no basis. */
  public static Snapshot of(List<Column> columns, double penalty) {
    return new Snapshot(List.of(), columns, 0, new BitSet(), new BitSet(), penalty);
  }

  Snapshot with(Constraint constraint) {
    List<Constraint> more = new ArrayList<>(constraints);
    more.add(constraint);
    BitSet slack = (BitSet) slackConstraints.clone();
    slack.set(constraints.size());
    return new Snapshot(more, columns, basicColumns, slackItems, slack, penalty);
  }

  /** The same start, with a constraint on the tours that are not among {@code fixed}. */
  public Snapshot with(Constraint constraint, List<Column> fixed) {
    return with(constraint.shifted(fixed, 1));
  }
}
