package io.ramplan.simulation.plan;

import io.ramplan.model.Distribution;
import io.ramplan.model.Instance;
import io.ramplan.model.TravelTimes;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** What a planner takes each drive to last: its whole distribution, or one value of it. */
public enum TravelAssumption {
  STOCHASTIC,
  BEST,
  MEDIAN,
  MEAN,
  WORST;

  public TravelTimes view(TravelTimes travel) {
    return switch (this) {
      case STOCHASTIC -> travel;
      case BEST -> certain(travel, Distribution::min);
      case MEDIAN -> certain(travel, Distribution::median);
      case MEAN -> certain(travel, leg -> (int) Math.round(leg.mean() + Distribution.TOLERANCE));
      case WORST -> certain(travel, Distribution::max);
    };
  }

  public Instance view(Instance instance) {
    return instance.toBuilder().travel(view(instance.travel())).build();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static TravelTimes certain(TravelTimes travel, ToIntFunction<Distribution> value) {
    return new CertainTravel(travel, (leg, from, to) -> value.applyAsInt(leg));
  }
}
