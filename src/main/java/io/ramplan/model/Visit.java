package io.ramplan.model;

/**
 * What to expect of one task on a tour.
 *
 * @param arrival when the team reaches the place, before any wait for the earliest start
 * @param breached whether the task misses the service level or may pass its hard latest finish
 */
public record Visit(Task task, Distribution arrival, Distribution finish, boolean breached) {
  public double onTimeProbability() {
    return finish.probabilityAtMost(task.latestFinish());
  }

  public double cost() {
    return finish.expected(task::costOfFinishingAt);
  }
}
