package io.ramplan.solver.heuristics;

import io.ramplan.solver.master.Snapshot;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.Listing;
import io.ramplan.solver.tree.Node;
import io.ramplan.solver.tree.NodeSolver;
import io.ramplan.solver.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Large-neighbourhood search: keeps most of the best plan, and solves the tours around one time
 * again with a small tree. The neighbourhood grows while such trees finish, and shrinks otherwise.
 */
public final class Neighbourhoods {
  private static final int NODES = 12;
  private static final long WORK = 30 * Budget.UNIT;
  private static final double FEWEST_TASKS = 8;

  private final Context context;
  private final SplittableRandom random;
  private double size = 2 * FEWEST_TASKS;

  public Neighbourhoods(Context context, long seed) {
    this.context = context;
    random = new SplittableRandom(seed);
  }

  /** Searches one neighbourhood of a plan, within the root's list of routes if it has one. */
  public void run(Node root, List<Column> plan, Budget budget) {
    context.counters().add(Count.NEIGHBOURHOODS);
    List<Column> nearestFirst = byDistance(plan);
    int freed = 0;
    for (int tasks = 0; tasks < size && freed < plan.size(); freed++) {
      tasks += nearestFirst.get(freed).route().tasks.length;
    }
    Snapshot start = Snapshot.of(List.copyOf(nearestFirst.subList(0, freed)), root.start.penalty());
    Node node = root.resumed(start, root.pool).fixing(nearestFirst.subList(freed, plan.size()));
    Tree tree =
        new Tree(context.incumbent(), new NodeSolver(context, new Listing(context), false), node);
    budget.within(
        WORK + budget.spent() / 50,
        () -> {
          for (int nodes = 0; nodes < NODES && !tree.isFinished(); nodes++) {
            tree.step(budget);
          }
        });
    size =
        tree.isFinished()
            ? Math.min(size * 1.08, context.problem().tasks)
            : Math.max(size / 1.15, FEWEST_TASKS);
  }

  /** Orders tours by how far they lie from a random point in time, and often in skill too. */
  private List<Column> byDistance(List<Column> plan) {
    Problem problem = context.problem();
    Column first = plan.get(random.nextInt(plan.size()));
    Column second = plan.get(random.nextInt(plan.size()));
    Column seed = first.route().cost >= second.route().cost ? first : second;
    int centre = seed.route().leave + random.nextInt(seed.route().back - seed.route().leave + 1);
    double noise = 2 + 20 * random.nextDouble();
    double skillWeight = random.nextBoolean() ? 0 : 15;
    record Ranked(Column tour, double distance) {}
    List<Ranked> ranked = new ArrayList<>();
    for (Column tour : plan) {
      Route route = tour.route();
      double distance = Math.max(0, Math.max(route.leave - centre, centre - route.back));
      for (int level = 1; level < problem.levels; level++) {
        boolean needs = route.crew.base().usage[level] > 0;
        distance += needs == (seed.route().crew.base().usage[level] > 0) ? 0 : skillWeight;
      }
      ranked.add(new Ranked(tour, distance + noise * random.nextDouble()));
    }
    return ranked.stream()
        .sorted(Comparator.comparingDouble(Ranked::distance))
        .map(Ranked::tour)
        .toList();
  }
}
