package io.ramplan.staffing;

import io.ramplan.model.Headcount;
import io.ramplan.model.PlanEvaluation;
import java.util.List;

/**
 * What a set of tasks needs.
 *
 * @param smallest the fewest people first; empty if the limits gave no plan at all
 * @param fewestPeopleProven whether it is proven that no mix of levels needs fewer than the first
 * @param complete whether it is proven that any sufficient workforce can form one of those
 * @param further per level, the first of those with one, two and more workers of that level added
 * @param hopeless the tasks that no number of workers serves in time, so that they are given as
 *     long as they take with a team of their own
 */
public record StaffingAdvice(
    List<Smallest> smallest,
    boolean fewestPeopleProven,
    boolean complete,
    List<List<Staffed>> further,
    List<String> hopeless) {

  /**
   * A workforce, and the best plan found for it.
   *
   * @param optimal whether no plan for it is cheaper
   */
  public record Staffed(Headcount workers, PlanEvaluation plan, boolean optimal) {
    public double expectedLateTasks() {
      return plan.tours().stream()
          .flatMap(tour -> tour.visits().stream())
          .mapToDouble(visit -> 1 - visit.onTimeProbability())
          .sum();
    }
  }

  /**
   * A workforce below which no plan was found.
   *
   * @param proven whether one worker fewer, at any level, is proven infeasible
   */
  public record Smallest(Staffed staffed, boolean proven) {}
}
