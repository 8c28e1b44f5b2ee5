package io.ramplan.travel.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuantileRegressionTest {
  private static final Path PUBLISHED = Path.of("..", "shared", "data", "regression");

  @Test
  void reachesTheLossOfTheLinearProgram() {
    Loader.loadNativeLibraries();
    Random random = new Random(5);
    for (int round = 0; round < 100; round++) {
      int rows = 5 + random.nextInt(120);
      double[][] x = new double[rows][1 + random.nextInt(6)];
      double[] y = new double[rows];
      double[] weights = random.doubles(rows, 0.05, 1).toArray();
      for (int i = 0; i < rows; i++) {
        // Small whole numbers give ties, zeros and dependent columns.
        Arrays.setAll(
            x[i], j -> j == 0 ? 1 : j % 2 == 0 ? random.nextGaussian() : random.nextInt(2));
        y[i] = Math.rint(Arrays.stream(x[i]).sum() + 3 * Math.exp(random.nextGaussian()));
      }
      double level = 0.01 + 0.98 * random.nextDouble();

      double[] residuals = design(x).residuals(y, fitSharply(x, y, weights, level));

      double loss =
          IntStream.range(0, rows)
              .mapToDouble(i -> weights[i] * QuantileRegression.pinball(level, residuals[i]))
              .sum();
      assertThat(loss)
          .as("round %d", round)
          .isCloseTo(leastLoss(x, y, weights, level), within(1e-3));
    }
  }

  @Test
  void aRidgeHoldsBackWhatLittleDataSay() {
    // Three rows far above pull with 3 * 0.5, and the ridge pulls back with 2 * (b - 1).
    QuantileRegression regression =
        new QuantileRegression(
            design(new double[][] {{1}, {1}, {1}}), new double[] {50, 60, 70}, ones(3));

    double[] fitted =
        regression.fit(0.5, 0.1, new Ridge(new double[] {1}, new double[] {2}), new double[1]);

    assertThat(fitted[0]).isCloseTo(1.75, within(1e-6));
  }

  @Test
  void givesThePublishedCoefficientsForEngel() throws IOException {
    double[][] data = published("engel.csv");
    double[][] x =
        Arrays.stream(data).map(row -> new double[] {1, row[0]}).toArray(double[][]::new);
    double[] y = Arrays.stream(data).mapToDouble(row -> row[1]).toArray();
    double[][] expected = published("engel_expected.csv");

    assertThat(expected).isNotEmpty();
    for (double[] row : expected) {
      assertRelativelyClose(fitSharply(x, y, ones(y.length), row[0]), row[1], row[2]);
    }
  }

  @Test
  void givesThePublishedCoefficientsForStackLoss() throws IOException {
    double[][] data = published("stackloss.csv");
    double[][] x =
        Arrays.stream(data).map(row -> new double[] {1, row[1], row[2]}).toArray(double[][]::new);
    double[] y = Arrays.stream(data).mapToDouble(row -> row[0]).toArray();

    assertRelativelyClose(fitSharply(x, y, ones(y.length), 0.25), -36, 0.5, 1);
  }

  private static void assertRelativelyClose(double[] fitted, double... expected) {
    for (int j = 0; j < expected.length; j++) {
      assertThat(fitted[j]).isCloseTo(expected[j], withinPercentage(0.1));
    }
  }

  /** Narrows the band until the rounding of the loss no longer shows. */
  private static double[] fitSharply(double[][] x, double[] y, double[] weights, double level) {
    QuantileRegression regression = new QuantileRegression(design(x), y, weights);
    double[] coefficients = new double[x[0].length];
    for (double band = 100; band > 1e-6; band /= 4) {
      coefficients = regression.fit(level, band, Ridge.none(coefficients.length), coefficients);
    }
    return coefficients;
  }

  private static double leastLoss(double[][] x, double[] y, double[] weights, double level) {
    MPSolver lp = MPSolver.createSolver("GLOP");
    double infinity = MPSolver.infinity();
    MPVariable[] coefficients = lp.makeNumVarArray(x[0].length, -infinity, infinity);
    for (int i = 0; i < y.length; i++) {
      MPConstraint row = lp.makeConstraint(y[i], y[i]);
      for (int j = 0; j < coefficients.length; j++) {
        row.setCoefficient(coefficients[j], x[i][j]);
      }
      for (int sign : new int[] {1, -1}) {
        MPVariable miss = lp.makeNumVar(0, infinity, "");
        row.setCoefficient(miss, sign);
        lp.objective().setCoefficient(miss, weights[i] * (sign > 0 ? level : 1 - level));
      }
    }
    assertThat(lp.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    double loss = lp.objective().value();
    lp.delete();
    return loss;
  }

  private static Design design(double[][] x) {
    Design design = new Design(x.length, x[0].length);
    for (double[] row : x) {
      IntStream.range(0, row.length).forEach(j -> design.put(j, row[j]));
      design.endRow();
    }
    return design;
  }

  private static double[] ones(int count) {
    return IntStream.range(0, count).mapToDouble(i -> 1).toArray();
  }

  private static double[][] published(String name) throws IOException {
    assumeTrue(Files.isDirectory(PUBLISHED), "the published data sets are not in " + PUBLISHED);
    return Files.readAllLines(PUBLISHED.resolve(name)).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
