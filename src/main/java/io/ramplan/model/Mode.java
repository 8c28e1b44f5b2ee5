package io.ramplan.model;

/** One way to do a task: a formation, and the steps that it takes. */
public record Mode(Formation formation, int duration) {
  public Mode {
    Require.that(
        duration >= 1,
        () -> "formation " + formation.id() + " takes " + duration + " steps, but the least is 1");
  }
}
