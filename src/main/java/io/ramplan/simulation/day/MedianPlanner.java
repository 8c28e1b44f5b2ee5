package io.ramplan.simulation.day;

import io.ramplan.dispatch.planning.SolverPlanner;
import io.ramplan.model.TravelTimes;
import io.ramplan.simulation.plan.TravelAssumption;

/** The solver, with each travel distribution replaced by its median. */
final class MedianPlanner extends SolverPlanner {
  @Override
  public TravelTimes view(TravelTimes travel) {
    return TravelAssumption.MEDIAN.view(travel);
  }
}
