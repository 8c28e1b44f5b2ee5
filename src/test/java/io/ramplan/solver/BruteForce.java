package io.ramplan.solver;

import io.ramplan.model.FieldTeam;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import io.ramplan.model.Tour;
import io.ramplan.model.TourEvaluation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tries every tour, by the model's own evaluation, and every way to combine them. */
final class BruteForce {
  private static final int STEPS = 600;
  private static final int LAST_LEAVE = 55;

  private record Option(int items, int leave, int back, double total, List<Headcount> workers) {}

  private record Shape(int items, int leave, int back, Formation formation) {}

  private final Instance instance;
  private final Map<Shape, Option> cheapest = new HashMap<>();
  private final List<List<Option>> byItem = new ArrayList<>();
  private final int[][] free = new int[3][STEPS];
  private double[] leastToCover;
  private int required;
  private double best;

  private BruteForce(Instance instance, double below) {
    this.instance = instance;
    this.best = below;
  }

  /** The least total of any plan, or {@code below} if none is cheaper than that. */
  static double leastTotal(Instance instance, double below) {
    BruteForce search = new BruteForce(instance, below);
    search.listTours();
    search.combine();
    return search.best;
  }

  private void listTours() {
    int start = instance.horizonStart();
    required = (1 << instance.tasks().size()) - 1;
    for (int leave = start; leave <= start + LAST_LEAVE; leave++) {
      for (Formation formation : instance.formations()) {
        grow(new Tour(formation, formation.workers(), leave, List.of()), 0, covers(formation));
      }
      for (Team team : instance.teams()) {
        int item = 1 << (instance.tasks().size() + instance.teams().indexOf(team));
        required |= team instanceof FieldTeam ? item : 0;
        if (leave == start || !(team instanceof FieldTeam)) {
          Tour empty = new Tour(team.formation(), team.workers(), leave, List.of(), team.id());
          grow(empty, item, List.of(team.workers()));
        }
      }
    }
  }

  private void grow(Tour tour, int items, List<Headcount> workers) {
    TourEvaluation outcome = TourEvaluation.of(instance, tour);
    double total = outcome.cost() + outcome.breachPrice() + outcome.changePrice();
    if (total >= best
        || outcome.visits().stream()
            .anyMatch(v -> v.breached() && !instance.softTasks().contains(v.task().id()))) {
      return;
    }
    Team team = tour.team() == null ? null : instance.team(tour.team());
    if (tour.tasks().isEmpty()
        ? team instanceof FieldTeam
        : team == null || outcome.back() <= team.backBy()) {
      int start = instance.horizonStart();
      cheapest.merge(
          new Shape(items, tour.leave(), outcome.back(), tour.formation()),
          new Option(items, tour.leave() - start, outcome.back() - start, total, workers),
          (a, b) -> a.total <= b.total ? a : b);
    }
    for (int index = 0; index < instance.tasks().size(); index++) {
      Task task = instance.tasks().get(index);
      String pin = instance.pins().get(task.id());
      if ((items & (1 << index)) == 0
          && task.durationWith(tour.formation()).isPresent()
          && (pin == null || pin.equals(tour.team()))) {
        List<String> tasks = new ArrayList<>(tour.tasks());
        tasks.add(task.id());
        grow(
            new Tour(tour.formation(), tour.workers(), tour.leave(), tasks, tour.team()),
            items | (1 << index),
            workers);
      }
    }
  }

  private static List<Headcount> covers(Formation formation) {
    List<Headcount> all = new ArrayList<>();
    int size = formation.workers().total();
    for (int low = 0; low <= size; low++) {
      for (int middle = 0; low + middle <= size; middle++) {
        all.add(Headcount.of(low, middle, size - low - middle));
      }
    }
    return all.stream().filter(workers -> workers.covers(formation.workers())).toList();
  }

  private void combine() {
    for (int step = 0; step < STEPS; step++) {
      for (int level = 0; level < 3; level++) {
        free[level][step] = instance.workforce().at(instance.horizonStart() + step).at(level);
      }
    }
    int items = instance.tasks().size() + instance.teams().size();
    for (int item = 0; item < items; item++) {
      int bit = 1 << item;
      byItem.add(
          cheapest.values().stream()
              .filter(option -> (option.items & bit) != 0)
              .sorted(Comparator.comparingDouble(Option::total))
              .toList());
    }
    // What covering the rest costs with unlimited workers, by the set that is covered already.
    leastToCover = new double[1 << items];
    for (int covered = leastToCover.length - 1; covered >= 0; covered--) {
      int open = required & ~covered;
      leastToCover[covered] = open == 0 ? 0 : Double.POSITIVE_INFINITY;
      for (Option option :
          open == 0 ? List.<Option>of() : byItem.get(Integer.numberOfTrailingZeros(open))) {
        if ((option.items & covered) == 0) {
          leastToCover[covered] =
              Math.min(leastToCover[covered], option.total + leastToCover[covered | option.items]);
        }
      }
    }
    cover(0, 0);
  }

  private void cover(int covered, double total) {
    int open = required & ~covered;
    if (open == 0) {
      best = Math.min(best, total);
      return;
    }
    List<Option> fewest = null;
    for (int item = 0; item < byItem.size(); item++) {
      if ((open & (1 << item)) != 0
          && (fewest == null || byItem.get(item).size() < fewest.size())) {
        fewest = byItem.get(item);
      }
    }
    for (Option option : fewest) {
      double sum = total + option.total;
      if ((option.items & covered) == 0
          && sum + leastToCover[covered | option.items] < best - 1e-9) {
        for (Headcount workers : option.workers) {
          if (take(option, workers, 1)) {
            cover(covered | option.items, sum);
          }
          take(option, workers, -1);
        }
      }
    }
  }

  private boolean take(Option option, Headcount workers, int sign) {
    boolean fits = true;
    for (int level = 0; level < 3; level++) {
      for (int step = option.leave; step < option.back && workers.at(level) > 0; step++) {
        free[level][step] -= sign * workers.at(level);
        fits &= free[level][step] >= 0;
      }
    }
    return fits;
  }
}
