package io.ramplan.model;

/** A kind of team: the least skill that each of its members needs. */
public record Formation(String id, Headcount workers) {
  public Formation {
    Require.that(workers.total() > 0, () -> "formation " + id + " has no workers");
  }
}
