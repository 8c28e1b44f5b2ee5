package io.ramplan.travel.holdout;

import io.ramplan.travel.Observation;
import java.util.function.DoubleUnaryOperator;

/** Predicts the quantiles of a trip's time. */
interface Forecaster {
  /** From a level to its quantile in seconds. */
  DoubleUnaryOperator forecast(Observation trip);
}
