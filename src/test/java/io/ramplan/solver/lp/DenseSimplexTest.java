package io.ramplan.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ramplan.solver.problem.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** GLOP is the oracle, on degenerate programs that grow and shrink as a master does. */
class DenseSimplexTest {
  private static final int ITEMS = 25;

  private final Budget budget = Budget.unlimited();

  @Test
  void agreesWithGlopThroughEveryKindOfChange() {
    for (int seed = 0; seed < 40; seed++) {
      try (LinearProgram dense = new DenseSimplex();
          LinearProgram glop = new Glop()) {
        growAndCompare(new SplittableRandom(seed), List.of(dense, glop));
      }
    }
  }

  private void growAndCompare(SplittableRandom random, List<LinearProgram> both) {
    List<Double> costs = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    for (int item = 0; item < ITEMS; item++) {
      both.forEach(lp -> lp.addRow(new double[0], 1, 100));
      costs.add(100.0);
    }
    for (int round = 0; round < 8; round++) {
      for (int added = 0; added < 30; added++) {
        int[] rows = random.ints(1 + random.nextInt(4), 0, ITEMS).distinct().toArray();
        double cost = random.nextInt(5);
        both.forEach(lp -> lp.addVariable(cost, rows, new double[] {1, 1, 1, 1}, rows.length));
        columns.add(costs.size());
        costs.add(cost);
      }
      double[] row = randomRow(random, costs.size(), columns);
      both.forEach(lp -> lp.addRow(row, 5, 0));
      costs.add(0.0);
      double before = optimum(both, costs);

      int[] used =
          columns.stream()
              .filter(each -> both.get(0).value(each) > 0.1)
              .limit(2)
              .mapToInt(each -> each)
              .toArray();
      double[] cut = randomRow(random, costs.size(), columns);
      double rise = both.get(0).probe(used, null, 0, 1e9, budget);
      assertThat(both.get(0).probe(new int[0], cut, 2, 1e9, budget)).isNotNegative();
      assertThat(objective(both.get(0), costs)).as("after probing").isCloseTo(before, within(1e-9));

      both.forEach(lp -> Arrays.stream(used).forEach(lp::disable));
      assertThat(before + rise)
          .as("a probe is a lower estimate")
          .isLessThan(optimum(both, costs) + 1e-4);
    }
  }

  private static double[] randomRow(SplittableRandom random, int variables, List<Integer> columns) {
    double[] row = new double[variables];
    columns.forEach(column -> row[column] = random.nextInt(3) == 0 ? random.nextInt(4) : 0);
    return row;
  }

  private double optimum(List<LinearProgram> both, List<Double> costs) {
    both.forEach(lp -> assertThat(lp.solve(budget)).isTrue());
    double optimum = objective(both.get(1), costs);
    assertThat(objective(both.get(0), costs)).isCloseTo(optimum, within(1e-5));
    return optimum;
  }

  private static double objective(LinearProgram lp, List<Double> costs) {
    return IntStream.range(0, costs.size()).mapToDouble(k -> costs.get(k) * lp.value(k)).sum();
  }
}
