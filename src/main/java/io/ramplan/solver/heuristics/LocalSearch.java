package io.ramplan.solver.heuristics;

import io.ramplan.model.Plan;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.problem.Stop;
import io.ramplan.solver.tree.Incumbent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ruin and recreate: takes out a few tasks around one time, and inserts them again. It needs no LP,
 * so it gives the first plan within milliseconds, and repairs the previous one.
 */
public final class LocalSearch {

  // A worse draft is taken if it is within about these shares of a task's mean cost.
  private static final double HOTTEST = 1;
  private static final double COLDEST = 0.03;

  /** Inserting more than this many takes long enough to hurry once the budget is over. */
  private static final int MANY_TASKS = 100;

  private static final long FIRST_CYCLE_PER_TASK = 20_000;

  private final Problem problem;
  private final Incumbent incumbent;
  private final Draft draft;
  private final Ruin ruin;
  private final CarriedOver carriedOver;
  private final SplittableRandom random;

  /** What leaving a task out costs; it grows while it stays out, so that others make way. */
  private final double[] absencePrice;

  private final double meanWeight;
  private long cycleLength;
  private long cycleSpent;
  private double cycleHeat = 3 * COLDEST;
  private double bestSeen = Double.POSITIVE_INFINITY;

  /** Builds the first draft, whatever the budget has left, so that there always is one. */
  public LocalSearch(
      Problem problem, @Nullable Plan previous, Incumbent incumbent, long seed, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    random = new SplittableRandom(seed);
    Repair repair = Repair.of(problem, previous);
    draft = repair.draft;
    carriedOver = repair.summary();
    ruin = new Ruin(draft, random);
    cycleLength = FIRST_CYCLE_PER_TASK * problem.tasks;
    absencePrice = new double[problem.tasks];
    double weights = 0;
    for (int task = 0; task < problem.tasks; task++) {
      weights += problem.weight[task];
      double breach = problem.soft[task] ? problem.instance.prices().breach() : 0;
      absencePrice[task] =
          10 + breach + problem.costOfFinishing(task, problem.hardLatestFinish[task]);
    }
    meanWeight = Math.max(1e-3, weights / Math.max(1, problem.tasks));
    recreate(0, true, 0.05 * meanWeight, budget);
    offer(budget);
  }

  /** The tours of the present draft, complete or not, and those of the previous plan that held. */
  public List<Column> columns() {
    return Stream.concat(draft.columns().stream(), carriedOver.tours().stream()).toList();
  }

  public CarriedOver carriedOver() {
    return carriedOver;
  }

  /** Searches for about this many ticks. */
  public void run(long work, Budget budget) {
    long end = budget.spent() + work;
    while (budget.spent() < end && problem.tasks > 0 && incumbent.cutoff() > 0) {
      if (cycleSpent >= cycleLength) {
        beginCycle();
      }
      long spent =
          step(
              cycleHeat * Math.pow(COLDEST / cycleHeat, (double) cycleSpent / cycleLength), budget);
      cycleSpent += spent;
      offer(budget);
      budget.spend(spent);
    }
  }

  /** Each cooling starts from the best plan, and is longer and at first hotter than the last. */
  private void beginCycle() {
    incumbent.plan().ifPresent(this::adopt);
    cycleSpent = 0;
    cycleLength += cycleLength / 2;
    cycleHeat = Math.min(HOTTEST, 1.5 * cycleHeat);
  }

  private void offer(Budget budget) {
    double cost = draft.cost();
    if (cost < bestSeen && draft.isComplete()) {
      bestSeen = cost;
      incumbent.offer(draft.columns(), budget);
    }
  }

  private void adopt(List<Column> plan) {
    List<Trip> trips = new ArrayList<>();
    for (Column column : plan) {
      Route route = column.route();
      Stop stop = problem.start(route.crew, route.leave);
      for (int task : route.tasks) {
        stop = Objects.requireNonNull(problem.extend(stop, task));
      }
      trips.add(new Trip(problem, stop, column.profile()));
    }
    draft.restore(trips, List.of());
    bestSeen = draft.cost();
  }

  private long step(double temperature, Budget budget) {
    List<Trip> tripsBefore = List.copyOf(draft.trips);
    List<Integer> unplacedBefore = List.copyOf(draft.unplaced);
    double costBefore = draft.cost();
    double before = costBefore + absences();
    double scale = meanWeight + costBefore / problem.tasks;
    ruin.apply();
    double workerPrice =
        0.1 * Math.sqrt(scale * meanWeight) * Math.pow(10, 1.5 * random.nextDouble() - 1);
    int noise = random.nextInt(20);
    boolean pinLeftOut = unplacedBefore.stream().anyMatch(task -> problem.pinned[task]);
    recreate(noise, pinLeftOut && random.nextBoolean(), workerPrice, budget);
    double allowed = -temperature * scale * Math.log(1 - random.nextDouble());
    boolean lostPlan = unplacedBefore.isEmpty() && !draft.unplaced.isEmpty();
    if (lostPlan || draft.cost() + absences() > before + allowed) {
      draft.restore(tripsBefore, unplacedBefore);
    }
    draft.unplaced.forEach(task -> absencePrice[task] += meanWeight);
    long work = draft.work + 1_000 + 40L * tripsBefore.size();
    draft.work = 0;
    return work;
  }

  private double absences() {
    double sum = 0;
    for (int task : draft.unplaced) {
      sum += absencePrice[task];
    }
    return sum;
  }

  /** Inserts the unplaced tasks, roughly by urgency. Pinned tasks have no other team to go to. */
  private void recreate(int noise, boolean pinsFirst, double workerPrice, Budget budget) {
    double[] order = new double[problem.tasks];
    for (int task : draft.unplaced) {
      int slack = problem.latestFinish[task] - problem.earliestFinish[task];
      order[task] = problem.earliestStart[task] + 0.5 * slack + noise * random.nextDouble();
      order[task] -= pinsFirst && problem.pinned[task] ? 1e6 : 0;
    }
    List<Integer> waiting = new ArrayList<>(draft.unplaced);
    waiting.sort(Comparator.comparingDouble(task -> order[task]));
    draft.unplaced.clear();

    for (int task : waiting) {
      Insertion insertion =
          new Insertion(draft, task, workerPrice, waiting.size() > MANY_TASKS && budget.isOver());
      insertion.apply();

      if (!insertion.isPossible()) {
        draft.unplaced.add(task);
      }
    }
  }
}
