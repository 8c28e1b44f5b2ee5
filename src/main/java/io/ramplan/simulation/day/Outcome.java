package io.ramplan.simulation.day;

/**
 * How a day went.
 *
 * @param late the tasks that finished after they were due, or never
 * @param changes the messages that changed or cancelled what a team had been told
 * @param cost by the model's formula; a task never served counts as finished when it is given up
 * @param promised the tasks whose team left with an on-time probability of 90% or more, and whose
 *     flight did not move afterwards
 * @param promisesKept those of them that were on time
 * @param overruns the teams that really came back after a shift's end or a break's start
 */
public record Outcome(
    int workers,
    int tasks,
    int late,
    int unserved,
    int teams,
    int changes,
    double cost,
    int promised,
    int promisesKept,
    int overruns) {
  public Outcome plus(Outcome other) {
    return new Outcome(
        workers + other.workers,
        tasks + other.tasks,
        late + other.late,
        unserved + other.unserved,
        teams + other.teams,
        changes + other.changes,
        cost + other.cost,
        promised + other.promised,
        promisesKept + other.promisesKept,
        overruns + other.overruns);
  }
}
