package io.ramplan.travel;

import io.ramplan.model.TravelTimes;
import java.time.Instant;

/**
 * What a station has learned about travel. It is immutable, and made of plain records.
 *
 * @param version rises when, and only when, the distributions change
 * @param weather the weather last reported, which is taken to last
 */
public record TravelModel(
    long version, Curves curves, Correction correction, Weather weather, TravelHealth health) {

  /** Version 0, which predicts from the apron's priors alone. */
  public static TravelModel prior() {
    return new TravelModel(
        0, Curves.PRIOR, Correction.NONE, Weather.UNKNOWN, TravelHealth.UNSCORED);
  }

  /** Whether plans made with the other model should be made again. */
  public boolean movedFrom(TravelModel other) {
    return version != other.version;
  }

  /** The distributions for the planner: rounded up to whole steps, and cut at the cap. */
  public TravelTimes onGrid(Apron apron, PlanningGrid grid) {
    return new GridTravelTimes(on(apron), grid, apron.settings().capLevel());
  }

  /** Predicts in seconds, without rounding or a cap. */
  public Predictor on(Apron apron) {
    return new Predictor(apron, curves, correction, weather);
  }

  /** One prediction; {@link #on} is quicker for many. */
  public Quantiles predict(Apron apron, String from, String to, Instant departure) {
    return on(apron).drive(from, to, departure);
  }
}
