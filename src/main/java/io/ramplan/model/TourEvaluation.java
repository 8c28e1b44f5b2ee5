package io.ramplan.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact outcome of a tour.
 *
 * @param back the step at which its workers are free again, when every drive takes its workforce
 *     quantile. They are busy from the tour's leave time up to, but not at, this step
 * @param breachPrice what its breached tasks cost on top of {@link #cost}
 * @param changePrice what its departures from what crews were told cost on top of {@link #cost}
 */
public record TourEvaluation(
    Tour tour, List<Visit> visits, int back, double breachPrice, double changePrice) {

  public TourEvaluation {
    visits = List.copyOf(visits);
  }

  /**
   * Evaluates a tour by exact convolution, whether or not it keeps the rules.
   *
   * @throws IllegalArgumentException if it names an unknown task or team, or a task that its
   *     formation cannot serve
   */
  public static TourEvaluation of(Instance instance, Tour tour) {
    Team team = tour.team() == null ? null : instance.team(tour.team());
    String place = team instanceof FieldTeam out ? out.place() : instance.depot();
    Distribution free =
        team instanceof FieldTeam out ? out.ready() : Distribution.certain(tour.leave());
    double quantile = instance.workforceQuantile();
    int planned = free.quantile(quantile);
    List<Visit> visits = new ArrayList<>();
    for (String id : tour.tasks()) {
      Task task = instance.task(id);
      int work = duration(task, tour.formation());
      Distribution drive = drive(instance, free, place, task.place());
      Distribution arrival = free.plus(drive);
      free = arrival.notBefore(task.earliestStart()).plus(work);
      planned = Math.max(planned + drive.quantile(quantile), task.earliestStart()) + work;
      visits.add(new Visit(task, arrival, free, breaches(instance, task, free)));
      place = task.place();
    }
    int back = planned + drive(instance, free, place, instance.depot()).quantile(quantile);
    double breachedWeight =
        visits.stream().filter(Visit::breached).mapToDouble(each -> each.task().weight()).sum();
    return new TourEvaluation(
        tour,
        visits,
        back,
        instance.prices().breach() * breachedWeight,
        changePrice(instance, tour, team));
  }

  /** The expected weighted delay of its tasks, without prices. */
  public double cost() {
    return visits.stream().mapToDouble(Visit::cost).sum();
  }

  private static int duration(Task task, Formation formation) {
    return task.durationWith(formation)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "formation " + formation.id() + " cannot serve task " + task.id()));
  }

  private static Distribution drive(Instance instance, Distribution start, String from, String to) {
    return instance.travel().leg(instance.travel().binAt(start.median()), from, to);
  }

  private static boolean breaches(Instance instance, Task task, Distribution finish) {
    return finish.max() > task.hardLatestFinish()
        || finish.probabilityAtMost(task.latestFinish())
            < instance.serviceLevel() - Distribution.TOLERANCE;
  }

  private static double changePrice(Instance instance, Tour tour, @Nullable Team team) {
    List<String> told = team == null ? List.of() : team.toldTasks();
    int changes =
        team instanceof AnnouncedTeam announced && announced.leave() != tour.leave() ? 1 : 0;
    int additions = 0;
    int previous = -1;
    for (String task : tour.tasks()) {
      int position = told.indexOf(task);
      if (position >= 0) {
        changes += position < previous ? 1 : 0;
      } else if (instance.teams().stream().anyMatch(other -> other.toldTasks().contains(task))) {
        changes++;
      } else if (team != null) {
        additions++;
      }
      previous = position;
    }
    return changes * instance.prices().change() + additions * instance.prices().addition();
  }
}
