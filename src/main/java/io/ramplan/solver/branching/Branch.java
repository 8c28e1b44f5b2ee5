package io.ramplan.solver.branching;

/**
 * Two decisions that between them keep every plan, and each rule out the present solution.
 *
 * @param subject the task or step that it is about; with the rule, the key for its history
 */
public record Branch(Rule rule, int subject, Decision first, Decision second) {
  /** The kinds of branch. The last three together can split any fractional solution. */
  public enum Rule {
    FINISH_TIME,
    TOUR_COUNT,
    TEAM,
    ARC,
    LEAVE_TIME
  }
}
