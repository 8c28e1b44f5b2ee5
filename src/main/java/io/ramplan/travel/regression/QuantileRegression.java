package io.ramplan.travel.regression;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Minimises the weighted pinball loss, plus a ridge, by Newton's method.
 *
 * <p>The loss's kink is rounded over a band around zero, which gives it a curvature. Only the rows
 * inside the band add to that, so a step costs little more than a pass over the data. As the band
 * narrows, the solution tends to that of the linear program.
 */
public final class QuantileRegression {
  private static final int MAX_STEPS = 500;
  private static final double TOLERANCE = 1e-7;

  /** Keeps the curvature invertible when the band holds fewer rows than there are columns. */
  private static final double DAMPING = 1e-10;

  private final Design design;
  private final double[] responses;
  private final double[] weights;
  private final double totalWeight;
  private final double[] columnSquares;

  public QuantileRegression(Design design, double[] responses, double[] weights) {
    this.design = design;
    this.responses = responses.clone();
    this.weights = weights.clone();
    this.totalWeight = Arrays.stream(weights).sum();
    this.columnSquares = design.columnSquares();
  }

  /** The pinball loss of a residual: what happened, less what was predicted for this level. */
  public static double pinball(double level, double residual) {
    return residual * (residual < 0 ? level - 1 : level);
  }

  /** The coefficients for a level, with the kink rounded over residuals within {@code band}. */
  public double[] fit(double level, double band, Ridge ridge, double[] start) {
    Descent descent = new Descent(level, band, ridge, start);
    for (int step = 0; step < MAX_STEPS; step++) {
      if (!descent.improve()) {
        return descent.coefficients;
      }
    }
    throw new IllegalStateException(
        "the regression at level " + level + " did not converge in " + MAX_STEPS + " steps");
  }

  private final class Descent {
    private final double level;
    private final double band;
    private final double curvature;
    private final Ridge ridge;
    private final double[] coefficients;
    private final double[] residuals;
    private final double[] moves;

    Descent(double level, double band, Ridge ridge, double[] start) {
      this.level = level;
      this.band = band;
      this.curvature = 0.5 / band;
      this.ridge = ridge;
      this.coefficients = start.clone();
      this.residuals = design.residuals(responses, start);
      this.moves = new double[residuals.length];
    }

    /** Takes one Newton step, unless there is nothing left to gain. */
    boolean improve() {
      int size = design.columnCount();
      double[] downhill = new double[size];
      DMatrixRMaj hessian = new DMatrixRMaj(size, size);
      for (int row = 0; row < residuals.length; row++) {
        design.addRow(row, weights[row] * pull(residuals[row]), downhill);
        if (Math.abs(residuals[row]) < band) {
          design.addSquare(row, weights[row] * curvature, hessian.data);
        }
      }
      for (int j = 0; j < size; j++) {
        downhill[j] -= ridge.strengths[j] * (coefficients[j] - ridge.centres[j]);
        hessian.add(j, j, ridge.strengths[j] + DAMPING * curvature * (1 + columnSquares[j]));
        for (int k = 0; k < j; k++) {
          hessian.set(k, j, hessian.get(j, k));
        }
      }
      double[] direction = solve(hessian, downhill);
      double gain = 0;
      for (int j = 0; j < size; j++) {
        gain += direction[j] * downhill[j];
      }
      if (gain <= TOLERANCE * band * totalWeight) {
        return false;
      }
      Arrays.setAll(moves, row -> design.dot(row, direction));
      double length = stepLength(direction, gain);
      Arrays.setAll(coefficients, j -> coefficients[j] + length * direction[j]);
      Arrays.setAll(residuals, row -> residuals[row] - length * moves[row]);
      return true;
    }

    /** The derivative of the rounded loss. */
    private double pull(double residual) {
      return Math.max(level - 1, Math.min(level, level - 0.5 + residual * curvature));
    }

    /** Bisects for a point where the loss, which is convex, has nearly stopped falling. */
    private double stepLength(double[] direction, double gain) {
      double tooShort = 0;
      double tooLong = Double.POSITIVE_INFINITY;
      double length = 1;
      for (int trial = 0; trial < 100; trial++) {
        double fall = fallAt(length, direction);
        if (fall <= 0.3 * gain && fall >= (trial == 0 ? -0.1 * gain : 0)) {
          return length;
        }
        if (fall > 0) {
          tooShort = length;
        } else {
          tooLong = length;
        }
        length = Double.isInfinite(tooLong) ? 2 * length : (tooShort + tooLong) / 2;
      }
      return tooShort;
    }

    private double fallAt(double length, double[] direction) {
      double fall = 0;
      for (int row = 0; row < residuals.length; row++) {
        fall += weights[row] * moves[row] * pull(residuals[row] - length * moves[row]);
      }
      for (int j = 0; j < direction.length; j++) {
        double fromCentre = coefficients[j] + length * direction[j] - ridge.centres[j];
        fall -= ridge.strengths[j] * fromCentre * direction[j];
      }
      return fall;
    }
  }

  private static double[] solve(DMatrixRMaj matrix, double[] vector) {
    LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(vector.length);
    if (!cholesky.setA(matrix)) {
      throw new IllegalStateException("the regression's curvature is not positive definite");
    }
    DMatrixRMaj solution = new DMatrixRMaj(vector.length, 1);
    cholesky.solve(new DMatrixRMaj(vector), solution);
    return solution.data;
  }
}
