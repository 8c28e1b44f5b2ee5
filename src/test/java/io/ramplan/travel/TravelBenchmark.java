package io.ramplan.travel;

import io.ramplan.model.TravelTimes;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Prints the figures in docs/travel-times.md. It asserts nothing, and no test runs it. */
public final class TravelBenchmark {
  private static final Duration WEEK = Duration.ofDays(7);
  private static final Instant LATER = SyntheticApron.START.plus(WEEK);
  private static final int SEEDS = 20;

  private TravelBenchmark() {}

  /** Runs the named parts: speed, accuracy, drift, cost. */
  public static void main(String[] parts) {
    for (String part : parts) {
      switch (part) {
        case "speed" -> speed();
        case "accuracy" -> accuracy();
        case "drift" -> drift();
        case "cost" -> cost();
        default -> throw new IllegalArgumentException("no such part: " + part);
      }
    }
  }

  private static void speed() {
    SyntheticApron world = new SyntheticApron(200, 1);
    double[] seconds = new double[3];
    int[] counts = {5_000, 50_000, 500_000};
    for (int i : new int[] {1, 0, 2}) {
      List<Observation> trips = world.trips(counts[i], SyntheticApron.START, WEEK, 1);
      seconds[i] =
          medianSeconds(() -> TravelLearner.refit(TravelModel.prior(), world.apron, trips, LATER));
    }
    for (int i = 0; i < counts.length; i++) {
      System.out.printf(
          "refit of %,d: %.3f s, %.2f times that of 50,000%n",
          counts[i], seconds[i], seconds[i] / seconds[1]);
    }
    TravelModel model =
        TravelLearner.fit(world.apron, world.trips(10_000, SyntheticApron.START, WEEK, 1), LATER);
    for (int bins : new int[] {4, 8}) {
      double taken = medianSeconds(() -> everyLeg(world, model, bins));
      System.out.printf(
          "every leg of 200 stands in %d bins: %.3f s, %.2f times that refit%n",
          bins, taken, taken / seconds[1]);
    }
  }

  private static void everyLeg(SyntheticApron world, TravelModel model, int bins) {
    TravelTimes times =
        model.onGrid(world.apron, new PlanningGrid(LATER, Duration.ofMinutes(2), 8));
    for (int bin = 0; bin < bins; bin++) {
      for (String from : world.stands) {
        for (String to : world.stands) {
          times.leg(bin, from, to);
        }
      }
    }
  }

  /** The median of five runs, in the thread's own time, which other programs disturb least. */
  private static double medianSeconds(Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    double[] seconds = new double[5];
    for (int run = 0; run < seconds.length; run++) {
      long before = threads.getCurrentThreadCpuTime();
      work.run();
      seconds[run] = (threads.getCurrentThreadCpuTime() - before) / 1e9;
    }
    return new Sample(seconds).median();
  }

  private static void accuracy() {
    for (int count : new int[] {0, 20, 200, 2000}) {
      report(
          "CRPS over the truth's, " + count + " trips",
          seed -> {
            SyntheticApron world = new SyntheticApron(40, seed);
            List<Observation> trips = world.trips(count, SyntheticApron.START, WEEK, 1);
            return world.crpsRatio(TravelLearner.fit(world.apron, trips, LATER), LATER);
          });
    }
  }

  private static void cost() {
    List<PlanCost> costs = IntStream.range(0, SEEDS).mapToObj(PlanCost::of).toList();
    costs.forEach(System.out::println);
    System.out.println("in all: " + PlanCost.sum(costs));
    report(
        "change in % when poisoned",
        seed -> 100 * (costs.get(seed).poisoned() / costs.get(seed).clean() - 1));
    report(
        "change in % when thinned",
        seed -> 100 * (costs.get(seed).thinned() / costs.get(seed).clean() - 1));
  }

  private static void drift() {
    for (int history : new int[] {0, 2000}) {
      List<LiveApron> aprons = new ArrayList<>();
      for (int seed = 0; seed < SEEDS; seed++) {
        aprons.add(new LiveApron(seed, history, LATER.plus(Duration.ofHours(seed))));
      }
      System.out.println("with " + history + " trips of history, and 3 steady hours");
      aprons.forEach(apron -> apron.play(180, 1));
      report("  versions", seed -> aprons.get(seed).model.version());
      report("  ever off", seed -> aprons.get(seed).everOff ? 1 : 0);
      report("  coverage at 0.9 before", seed -> aprons.get(seed).coverageAt90(1));
      for (int minutes = 0; minutes <= 60; minutes += 10) {
        report(
            "  " + minutes + " min into the slowdown", seed -> aprons.get(seed).coverageAt90(1.4));
        aprons.forEach(apron -> apron.play(10, 1.4));
      }
      report("  ever off", seed -> aprons.get(seed).everOff ? 1 : 0);
    }
  }

  private static void report(String name, IntToDoubleFunction bySeed) {
    DoubleSummaryStatistics values =
        IntStream.range(0, SEEDS).mapToDouble(bySeed).summaryStatistics();
    System.out.printf(
        "%s: mean %.3f, from %.3f to %.3f%n",
        name, values.getAverage(), values.getMin(), values.getMax());
  }
}
