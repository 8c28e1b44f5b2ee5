package io.ramplan.simulation.plan;

import io.ramplan.model.Distribution;
import io.ramplan.model.TravelTimes;

/** Travel times with one value picked from each distribution. */
record CertainTravel(TravelTimes uncertain, Pick pick) implements TravelTimes {
  interface Pick {
    int steps(Distribution leg, String from, String to);
  }

  @Override
  public int binAt(int step) {
    return uncertain.binAt(step);
  }

  @Override
  public Distribution leg(int bin, String from, String to) {
    return Distribution.certain(pick.steps(uncertain.leg(bin, from, to), from, to));
  }

  int steps(int start, String from, String to) {
    return pick.steps(uncertain.leg(binAt(start), from, to), from, to);
  }
}
