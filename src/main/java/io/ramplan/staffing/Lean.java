package io.ramplan.staffing;

import io.ramplan.model.Headcount;
import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.Tour;
import io.ramplan.model.TourEvaluation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A plan's tours with as few people as they allow, and with low levels. That is often far below the
 * workforce that the plan was found for, which spares the solves in between.
 */
record Lean(Headcount workers, Plan plan) {
  private static final class Person {
    int level;
    int back = Integer.MIN_VALUE;
  }

  /** Fills the tours in the order of leaving, and hires or promotes only where it must. */
  static Lean of(PlanEvaluation plan, int levels) {
    List<TourEvaluation> tours =
        plan.tours().stream().sorted(Comparator.comparingInt(each -> each.tour().leave())).toList();
    List<Person> people = new ArrayList<>();
    List<List<Person>> teams = new ArrayList<>();
    for (TourEvaluation each : tours) {
      List<Person> team = new ArrayList<>();
      for (int level = levels - 1; level >= 0; level--) {
        for (int place = 0; place < each.tour().formation().workers().at(level); place++) {
          Person person = pick(people, level, each.tour().leave());
          person.level = Math.max(person.level, level);
          person.back = each.back();
          team.add(person);
        }
      }
      teams.add(team);
    }
    List<Tour> staffed = new ArrayList<>();
    for (TourEvaluation each : tours) {
      Tour tour = each.tour();
      staffed.add(
          new Tour(
              tour.formation(),
              count(teams.get(staffed.size()), levels),
              tour.leave(),
              tour.tasks()));
    }
    return new Lean(count(people, levels), new Plan(staffed));
  }

  /** The idle person nearest above the level, else the nearest below it, else a new one. */
  private static Person pick(List<Person> people, int level, int leave) {
    return people.stream()
        .filter(person -> person.back <= leave)
        .min(
            Comparator.comparing((Person person) -> person.level < level)
                .thenComparingInt(person -> Math.abs(person.level - level)))
        .orElseGet(
            () -> {
              people.add(new Person());
              return people.get(people.size() - 1);
            });
  }

  private static Headcount count(List<Person> people, int levels) {
    int[] byLevel = new int[levels];
    people.forEach(person -> byLevel[person.level]++);
    return Headcount.of(byLevel);
  }
}
