package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.model.TravelTimes;
import java.time.Instant;

/** Says when a team that sets off for the depot is taken to be back. */
public final class WayHome {
  private final Setup setup;
  private final Grid grid;
  private final TravelTimes travel;

  public WayHome(StationState state, Instant now) {
    this.setup = state.requireSetup();
    this.grid = Grid.around(now, setup.planning().step());
    this.travel = new StationTravel(setup, state.travelModel(), grid);
  }

  public Instant from(String place, Instant departure) {
    int step = grid.ceiling(departure);
    return grid.time(
        step
            + travel
                .leg(travel.binAt(step), place, setup.depot())
                .quantile(setup.planning().workforceQuantile()));
  }
}
