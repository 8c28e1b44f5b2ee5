package io.ramplan.solver.tree;

import io.ramplan.solver.branching.Branch.Rule;
import io.ramplan.solver.problem.Column;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Which parts of the algorithm run. The product uses all; benchmarks and tests leave some out. */
public record Features(Set<Part> parts, Set<Rule> rules, Remedy remedy, long skillCheckSteps) {
  /** What becomes of an aggregated node whose whole solution fails the skill check. */
  public interface Remedy {
    List<Node> apply(Node node, List<Column> tours);
  }

  /** The parts that can be left out without losing exactness. */
  public enum Part {
    CUTS,
    /** Starting with the aggregated master. */
    AGGREGATION,
    STRONG_BRANCHING,
    /** Local search, dives and neighbourhood searches. */
    HEURISTICS,
    /** Without it, OR-Tools' GLOP solves every master. */
    DENSE_SIMPLEX
  }

  public static final Features ALL =
      new Features(
          EnumSet.allOf(Part.class),
          EnumSet.of(Rule.FINISH_TIME, Rule.TOUR_COUNT, Rule.TEAM, Rule.ARC),
          (node, tours) -> List.of(node.switched()),
          2_000);

  public Features {
    parts = Set.copyOf(parts);
    rules = Set.copyOf(rules);
  }

  public boolean has(Part part) {
    return parts.contains(part);
  }

  public Features without(Part... unwanted) {
    Set<Part> rest = EnumSet.noneOf(Part.class);
    rest.addAll(parts);
    rest.removeAll(Set.of(unwanted));
    return new Features(rest, rules, remedy, skillCheckSteps);
  }

  public Features branchingOn(Rule... wanted) {
    return new Features(parts, Set.of(wanted), remedy, skillCheckSteps);
  }

  /** Unlike the switch, another remedy needs the skill check to be exhaustive. */
  public Features withRemedy(Remedy other) {
    return new Features(parts, rules, other, Integer.MAX_VALUE);
  }
}
