package io.ramplan.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * The loading or unloading of one aircraft.
 *
 * @param place where it is done, as {@link TravelTimes} names it
 * @param latestFinish is to be met with the instance's service level
 * @param hardLatestFinish is to be met for certain
 */
public record Task(
    String id,
    String place,
    int earliestStart,
    int latestFinish,
    int hardLatestFinish,
    double weight,
    List<Mode> modes) {

  public Task {
    modes = List.copyOf(modes);
    Require.that(!modes.isEmpty(), () -> "task " + id + " has no mode");
    Require.amount(weight, "the weight of task " + id);
    Require.that(
        latestFinish <= hardLatestFinish,
        () ->
            "the hard latest finish %d of task %s is before its latest finish %d"
                .formatted(hardLatestFinish, id, latestFinish));
  }

  public int earliestFinish() {
    return earliestStart + modes.stream().mapToInt(Mode::duration).min().orElseThrow();
  }

  /** The shortest duration among the modes that this formation covers, if it covers any. */
  public OptionalInt durationWith(Formation formation) {
    return modes.stream()
        .filter(mode -> formation.workers().covers(mode.formation().workers()))
        .mapToInt(Mode::duration)
        .min();
  }

  /** The weighted delay past the earliest finish, plus the weighted square of any lateness. */
  public double costOfFinishingAt(int step) {
    double late = Math.max(0, step - latestFinish);
    return weight * (step - earliestFinish() + late * late);
  }
}
