package io.ramplan.solver.heuristics;

import io.ramplan.solver.master.Snapshot;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.Listing;
import io.ramplan.solver.tree.Node;
import io.ramplan.solver.tree.NodeSolver;
import io.ramplan.solver.tree.Tree;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Large-neighbourhood search: keeps most of a plan, and solves the tours around one time again with
 * a small tree. The neighbourhood grows while such trees finish, and shrinks otherwise.
 */
public final class Neighbourhoods {
  private static final int NODES = 12;
  private static final long WORK = 30 * Budget.UNIT;
  private static final double FEWEST_TASKS = 8;

  /** How many steps apart two tours count as, for each level that only one of them needs. */
  private static final double SKILL_DISTANCE = 15;

  private record Ranked(Column tour, double distance) {}

  private final Context context;
  private final SplittableRandom random;
  private double size = 2 * FEWEST_TASKS;

  public Neighbourhoods(Context context, long seed) {
    this.context = context;
    random = new SplittableRandom(seed);
  }

  /**
   * Searches around one of a plan's dearer tours, within the root's list of routes if it has one.
   */
  public void searchAnywhere(Node root, List<Column> plan, Budget budget) {
    Route first = plan.get(random.nextInt(plan.size())).route();
    Route second = plan.get(random.nextInt(plan.size())).route();
    Route seed = first.cost >= second.cost ? first : second;
    int centre = seed.leave + random.nextInt(seed.back - seed.leave + 1);
    double noise = 2 + 20 * random.nextDouble();
    double skillWeight = random.nextBoolean() ? 0 : SKILL_DISTANCE;
    ToDoubleFunction<Route> distance =
        route ->
            stepsFrom(centre, route)
                + skillWeight * levelsApart(seed, route)
                + noise * random.nextDouble();
    boolean finished = search(root, plan, distance, size, budget);
    size =
        finished
            ? Math.min(size * 1.08, context.problem().tasks)
            : Math.max(size / 1.15, FEWEST_TASKS);
  }

  /** Searches around the given steps. The tours need not serve every task. */
  public void searchAround(
      Node root, List<Column> tours, List<Integer> steps, int tasks, Budget budget) {
    ToDoubleFunction<Route> distance =
        route ->
            steps.stream().mapToInt(step -> stepsFrom(step, route)).min().orElse(0)
                + 2 * random.nextDouble();
    search(root, tours, distance, tasks, budget);
  }

  private boolean search(
      Node root,
      List<Column> tours,
      ToDoubleFunction<Route> distance,
      double tasks,
      Budget budget) {
    context.counters().add(Count.NEIGHBOURHOODS);
    List<Column> nearestFirst =
        tours.stream()
            .map(tour -> new Ranked(tour, distance.applyAsDouble(tour.route())))
            .sorted(Comparator.comparingDouble(Ranked::distance))
            .map(Ranked::tour)
            .toList();
    int freed = 0;
    for (int freedTasks = 0; freedTasks < tasks && freed < tours.size(); freed++) {
      freedTasks += nearestFirst.get(freed).route().tasks.length;
    }
    Snapshot start = Snapshot.of(nearestFirst.subList(0, freed), root.start.penalty());
    Node node = root.resumed(start, root.pool).fixing(nearestFirst.subList(freed, tours.size()));
    Tree tree =
        new Tree(context.incumbent(), new NodeSolver(context, new Listing(context), false), node);
    budget.within(
        WORK + budget.spent() / 50,
        () -> {
          for (int nodes = 0; nodes < NODES && !tree.isFinished(); nodes++) {
            tree.step(budget);
          }
        });
    return tree.isFinished();
  }

  private static int stepsFrom(int step, Route route) {
    return Math.max(0, Math.max(route.leave - step, step - route.back));
  }

  private int levelsApart(Route one, Route other) {
    int apart = 0;
    for (int level = 1; level < context.problem().levels; level++) {
      apart += (one.crew.base().usage[level] > 0) == (other.crew.base().usage[level] > 0) ? 0 : 1;
    }
    return apart;
  }
}
