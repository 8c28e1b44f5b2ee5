package io.ramplan.solver.cuts;

import io.ramplan.solver.master.Capacities;
import io.ramplan.solver.master.Constraint;
import io.ramplan.solver.master.StepRow;
import io.ramplan.solver.master.Support;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rounds combinations of one step's workforce rows: with 7 workers free, at most 3 teams of two or
 * more can be out. In the disaggregated master the rows are those of the exact levels.
 */
final class StepCuts {
  private static final int LARGEST_DENOMINATOR = 6;
  private static final int MOST_COMBINATIONS = 256;
  private static final double LEAST_VIOLATION = 0.05;

  private final Problem problem;
  private final Capacities capacities;
  private final Support support;
  private final int first;

  private StepCuts(Problem problem, Capacities capacities, Support support) {
    this.problem = problem;
    this.capacities = capacities;
    this.support = support;
    first = capacities.firstResource();
  }

  /** The best cut of each step at which a tour leaves; the load rises nowhere else. */
  static List<Cut> separate(
      Network network, Capacities capacities, Support support, Budget budget) {
    StepCuts separator = new StepCuts(network.problem, capacities, support);
    List<Cut> cuts = new ArrayList<>();
    double[][] use = new double[network.problem.levels][];
    Arrays.setAll(use, level -> capacities.use(support, separator.first + level));
    boolean[] someoneLeaves = new boolean[network.windows.steps + 1];
    for (Column column : support.columns) {
      someoneLeaves[Math.min(column.route().leave, network.windows.steps)] = true;
    }
    for (int step = 0; step < network.windows.steps; step++) {
      if (someoneLeaves[step]) {
        separator.separate(step, use, cuts, budget);
      }
    }
    return cuts;
  }

  private void separate(int step, double[][] use, List<Cut> cuts, Budget budget) {
    double[] slack = new double[problem.levels];
    Arrays.setAll(slack, level -> capacities.free[first + level][step] - use[level][step]);
    List<Profile> out = new ArrayList<>();
    double[] amounts = new double[support.size()];
    for (int k = 0; k < support.size(); k++) {
      Column column = support.columns.get(k);
      if (column.route().isOutAt(step)) {
        if (!out.contains(column.profile())) {
          out.add(column.profile());
        }
        amounts[out.indexOf(column.profile())] += support.values[k];
      }
    }
    double bestScore = 0;
    int[] bestMultipliers = {};
    int bestDenominator = 0;
    long work = 10L * support.size();
    for (int d = 2;
        d <= LARGEST_DENOMINATOR && Math.pow(d, slack.length) <= MOST_COMBINATIONS;
        d++) {
      int[] multipliers = new int[slack.length];
      while (advance(multipliers, d)) {
        double lost = 0;
        for (int level = 0; level < slack.length; level++) {
          lost += multipliers[level] * slack[level];
        }
        int total = weighted(multipliers, step);
        work += 10;
        if (total % d - lost < LEAST_VIOLATION * d) {
          continue;
        }
        double activity = 0;
        double norm = 1;
        for (int k = 0; k < out.size(); k++) {
          int weight = weighted(multipliers, out.get(k)) / d;
          activity += amounts[k] * weight;
          norm += amounts[k] * weight * weight;
        }
        work += 8L * out.size();
        double violation = activity - Math.floorDiv(total, d);
        double score = violation / Math.sqrt(norm);
        if (violation > LEAST_VIOLATION && score > bestScore + 1e-9) {
          bestScore = score;
          bestMultipliers = multipliers.clone();
          bestDenominator = d;
        }
      }
    }
    budget.spend(work);
    if (bestDenominator > 0) {
      cuts.add(new Cut(constraint(step, bestMultipliers, bestDenominator), bestScore));
    }
  }

  private Constraint constraint(int step, int[] multipliers, int denominator) {
    int[] weights = new int[problem.profiles.size()];
    Arrays.setAll(weights, k -> weighted(multipliers, problem.profiles.get(k)) / denominator);
    return new Constraint(StepRow.of(step, weights), weighted(multipliers, step) / denominator);
  }

  private int weighted(int[] multipliers, int step) {
    int sum = 0;
    for (int level = 0; level < multipliers.length; level++) {
      sum += multipliers[level] * capacities.free[first + level][step];
    }
    return sum;
  }

  private int weighted(int[] multipliers, Profile profile) {
    int sum = 0;
    for (int level = 0; level < multipliers.length; level++) {
      sum += multipliers[level] * profile.usage[first + level];
    }
    return sum;
  }

  /** Counts on in the given base; false once it has come round to zero. */
  private static boolean advance(int[] digits, int base) {
    for (int k = 0; k < digits.length; k++) {
      if (++digits[k] < base) {
        return true;
      }
      digits[k] = 0;
    }
    return false;
  }
}
