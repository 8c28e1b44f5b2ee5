package io.ramplan.travel.holdout;

/** The ways of predicting that are compared. */
public enum Method {
  QUANTILE_REGRESSION,
  /** The same quantiles for every trip. */
  CONSTANT,
  /** Each pair's own past trips. */
  PER_PAIR,
  /** The paper's: a least-squares mean, plus the residuals of similar trips. */
  POOLED_RESIDUALS
}
