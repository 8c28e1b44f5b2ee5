package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.state.Setup;
import io.ramplan.model.Distribution;
import io.ramplan.model.TravelTimes;
import io.ramplan.travel.PlanningGrid;
import io.ramplan.travel.TravelModel;
import java.time.Duration;

/** A station's travel times: those given in its set-up, and else those of its model. */
final class StationTravel implements TravelTimes {
  private static final Duration BIN = Duration.ofMinutes(15);
  private static final Distribution STAY = Distribution.certain(0);

  private final Setup setup;
  private final Grid grid;
  private final long modelVersion;
  private final TravelTimes learned;

  StationTravel(Setup setup, TravelModel model, Grid grid) {
    this.setup = setup;
    this.grid = grid;
    this.modelVersion = model.version();
    this.learned =
        model.onGrid(setup.apron(), new PlanningGrid(grid.origin(), grid.step(), grid.steps(BIN)));
  }

  /** Whether these times still hold, so that the legs worked out so far can be used again. */
  boolean holdFor(Setup present, TravelModel model, Grid other) {
    return setup.version() == present.version()
        && modelVersion == model.version()
        && grid.equals(other);
  }

  @Override
  public int binAt(int step) {
    return setup.hasGivenTravel() ? setup.givenBinAt(grid.time(step)) : learned.binAt(step);
  }

  @Override
  public Distribution leg(int bin, String from, String to) {
    if (from.equals(to)) {
      return STAY;
    }
    if (!setup.hasGivenTravel()) {
      return learned.leg(bin, from, to);
    }
    Distribution given = setup.givenLeg(bin, from, to);
    return given != null ? given : learned.leg(learned.binAt(0), from, to);
  }
}
