package io.ramplan.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Checks a plan against its instance. It shares no code with the search, on purpose. */
public final class Verifier {
  private Verifier() {}

  /**
   * Checks every rule, and evaluates the plan.
   *
   * @throws InvalidPlanException at the first broken rule; only soft tasks may be breached
   */
  public static PlanEvaluation verify(Instance instance, Plan plan) {
    PlanEvaluation evaluation = verifyAllowingBreaches(instance, plan);
    for (Task task : evaluation.breachedTasks()) {
      require(instance.softTasks().contains(task.id()), "task " + task.id() + " is breached");
    }
    return evaluation;
  }

  /**
   * Checks every rule but the windows, and evaluates the plan.
   *
   * @throws InvalidPlanException at the first broken rule
   */
  public static PlanEvaluation verifyAllowingBreaches(Instance instance, Plan plan) {
    List<TourEvaluation> tours = new ArrayList<>();
    for (Tour tour : plan.tours()) {
      tours.add(checkTour(instance, tour));
    }
    checkTasksServedOnce(instance, plan);
    checkTeamsContinuedOnce(instance, plan);
    checkWorkforce(instance, tours);
    return new PlanEvaluation(tours);
  }

  private static TourEvaluation checkTour(Instance instance, Tour tour) {
    String name = "tour " + tour.tasks() + (tour.team() == null ? "" : " of team " + tour.team());
    TourEvaluation evaluation;
    try {
      require(
          tour.workers().covers(tour.formation().workers()),
          name + ": workers " + tour.workers() + " do not cover " + tour.formation().id());
      evaluation = TourEvaluation.of(instance, tour);
    } catch (IllegalArgumentException e) {
      throw new InvalidPlanException(name + ": " + e.getMessage());
    }
    require(tour.leave() >= instance.horizonStart(), name + " leaves before the horizon starts");
    for (String task : tour.tasks()) {
      String pinnedTo = instance.pins().get(task);
      require(
          pinnedTo == null || pinnedTo.equals(tour.team()),
          name + ": task " + task + " is pinned to team " + pinnedTo);
    }
    Team team = tour.team() == null ? null : instance.team(tour.team());
    if (team instanceof FieldTeam) {
      require(tour.leave() == instance.horizonStart(), name + " must start with the horizon");
    } else {
      require(!tour.tasks().isEmpty(), name + " has no task");
    }
    if (team != null) {
      require(
          tour.formation().equals(team.formation()) && tour.workers().equals(team.workers()),
          name + " changes the team's formation or workers");
      require(
          tour.tasks().isEmpty() || evaluation.back() <= team.backBy(),
          name + " is back at " + evaluation.back() + ", after " + team.backBy());
    }
    return evaluation;
  }

  private static void checkTasksServedOnce(Instance instance, Plan plan) {
    Set<String> served = new HashSet<>();
    for (Tour tour : plan.tours()) {
      for (String task : tour.tasks()) {
        require(served.add(task), "task " + task + " is served twice");
      }
    }
    for (Task task : instance.tasks()) {
      require(served.contains(task.id()), "task " + task.id() + " is not served");
    }
  }

  private static void checkTeamsContinuedOnce(Instance instance, Plan plan) {
    for (Team team : instance.teams()) {
      long tours = plan.tours().stream().filter(tour -> team.id().equals(tour.team())).count();
      require(
          tours == 1 || (tours == 0 && team instanceof AnnouncedTeam),
          "team " + team.id() + " is continued by " + tours + " tours");
    }
  }

  private static void checkWorkforce(Instance instance, List<TourEvaluation> tours) {
    // A shortage can only begin when a tour leaves or the workforce changes.
    Set<Integer> steps = new TreeSet<>(instance.workforce().changes().keySet());
    tours.forEach(each -> steps.add(each.tour().leave()));
    for (int step : steps) {
      Headcount exist = instance.workforce().at(step);
      Headcount busy = Headcount.none(exist.levels());
      for (TourEvaluation each : tours) {
        if (each.tour().leave() <= step && step < each.back()) {
          busy = busy.plus(each.tour().workers());
        }
      }
      for (int level = 0; level < exist.levels(); level++) {
        if (busy.at(level) > exist.at(level)) {
          throw new InvalidPlanException(
              "at step " + step + ", workers " + busy + " are busy, but only " + exist + " exist");
        }
      }
    }
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InvalidPlanException(message);
    }
  }
}
