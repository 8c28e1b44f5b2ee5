package io.ramplan.simulation.plan;

import io.ramplan.model.Task;

/** What became of one task over all scenarios. */
public record TaskOutcome(Task task, int scenarios, Delays delays) {
  public int timesLate() {
    return (int) delays.count();
  }

  public Estimate serviceLevel() {
    return Estimate.share(scenarios - timesLate(), scenarios);
  }

  public long timesPastHardLatestFinish() {
    int grace = task.hardLatestFinish() - task.latestFinish();
    return delays.bySteps().tailMap(grace, false).values().stream()
        .mapToLong(Long::longValue)
        .sum();
  }
}
