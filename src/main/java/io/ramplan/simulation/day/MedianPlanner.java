package io.ramplan.simulation.day;

import io.ramplan.dispatch.planning.SolverPlanner;
import io.ramplan.model.Distribution;
import io.ramplan.model.TravelTimes;

/** The solver, with each travel distribution replaced by its median. */
final class MedianPlanner extends SolverPlanner {
  @Override
  public TravelTimes view(TravelTimes travel) {
    return new TravelTimes() {
      @Override
      public int binAt(int step) {
        return travel.binAt(step);
      }

      @Override
      public Distribution leg(int bin, String from, String to) {
        return Distribution.certain(travel.leg(bin, from, to).median());
      }
    };
  }
}
