package io.ramplan.travel.regression;

/** A quadratic pull of each coefficient towards its prior value. */
public final class Ridge {
  final double[] centres;
  final double[] strengths;

  /** The penalty is half the sum of each strength times the squared distance from its centre. */
  public Ridge(double[] centres, double[] strengths) {
    this.centres = centres.clone();
    this.strengths = strengths.clone();
  }

  public static Ridge none(int columns) {
    return new Ridge(new double[columns], new double[columns]);
  }
}
