package io.ramplan.travel;

import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import io.ramplan.model.TravelTimes;
import io.ramplan.model.Workforce;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * The cost of a synthetic morning peak's plan, by what travel was learned from.
 *
 * @param poisoned with one trip in 200 an hour too long
 * @param thinned with those trips simply missing, which is the best that any filter could do
 */
record PlanCost(double clean, double poisoned, double thinned) {
  private static final Duration WEEK = Duration.ofDays(7);
  private static final Instant PEAK = SyntheticApron.START.plus(WEEK).plus(Duration.ofHours(7));
  private static final Formation PAIR = new Formation("pair", Headcount.of(2));
  private static final Formation TRIO = new Formation("trio", Headcount.of(3));

  static PlanCost of(long seed) {
    SyntheticApron world = new SyntheticApron(40, seed);
    List<Observation> trips = world.trips(2000, SyntheticApron.START, WEEK, 1);
    List<Observation> poisoned = SyntheticApron.poisoned(trips);
    List<Observation> thinned = poisoned.stream().filter(Set.copyOf(trips)::contains).toList();
    return new PlanCost(
        cost(world, trips, seed), cost(world, poisoned, seed), cost(world, thinned, seed));
  }

  static PlanCost sum(List<PlanCost> costs) {
    return new PlanCost(
        costs.stream().mapToDouble(PlanCost::clean).sum(),
        costs.stream().mapToDouble(PlanCost::poisoned).sum(),
        costs.stream().mapToDouble(PlanCost::thinned).sum());
  }

  private static double cost(SyntheticApron world, List<Observation> trips, long seed) {
    Random random = new Random(seed);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      int start = 12 + 3 * i + random.nextInt(3);
      String stand = world.stands.get(1 + random.nextInt(39));
      tasks.add(
          new Task(
              "T" + i,
              stand,
              start,
              start + 16,
              start + 21,
              1 + random.nextInt(3),
              List.of(new Mode(PAIR, 9), new Mode(TRIO, 6))));
    }
    TravelTimes travel =
        TravelLearner.fit(world.apron, trips, PEAK)
            .onGrid(world.apron, new PlanningGrid(PEAK, Duration.ofMinutes(2), 8));
    Instance instance =
        Instance.builder("S0", travel, Workforce.constant(Headcount.of(12)))
            .formations(List.of(PAIR, TRIO))
            .tasks(tasks)
            .build();
    return Solver.solve(
            instance,
            SolveOptions.defaults()
                .withThreads(1)
                .withTimeLimit(Duration.ofMinutes(5))
                .withBestEffort(true))
        .evaluation()
        .orElseThrow()
        .objective();
  }
}
