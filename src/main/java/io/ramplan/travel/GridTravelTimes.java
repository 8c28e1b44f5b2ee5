package io.ramplan.travel;

import io.ramplan.model.Distribution;
import io.ramplan.model.TravelTimes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A model on a planning grid. A leg is worked out when it is first asked for, and then kept. */
final class GridTravelTimes implements TravelTimes {
  private static final Distribution NO_DRIVE = Distribution.certain(0);

  private final Predictor predictor;
  private final PlanningGrid grid;
  private final double stepSeconds;
  private final double capLevel;
  private final Map<Integer, Bin> bins = new ConcurrentHashMap<>();

  private record Bin(Predictor.Moment moment, Map<String, Map<String, Distribution>> legs) {}

  GridTravelTimes(Predictor predictor, PlanningGrid grid, double capLevel) {
    this.predictor = predictor;
    this.grid = grid;
    this.stepSeconds = grid.step().toMillis() / 1000.0;
    this.capLevel = capLevel;
  }

  @Override
  public int binAt(int step) {
    return Math.floorDiv(step, grid.stepsPerBin());
  }

  @Override
  public Distribution leg(int bin, String from, String to) {
    Bin known = bins.computeIfAbsent(bin, this::emptyBin);
    Map<String, Distribution> row =
        known.legs().computeIfAbsent(from, origin -> new ConcurrentHashMap<>());
    Distribution leg = row.get(to);
    if (leg == null) {
      // Two tasks that both lack a stand may lie anywhere, so only a known place is no drive.
      leg =
          from.equals(to) && predictor.knows(from)
              ? NO_DRIVE
              : predictor.drive(from, to, known.moment()).inSteps(stepSeconds, capLevel);
      row.put(to, leg);
    }
    return leg;
  }

  private Bin emptyBin(int bin) {
    return new Bin(predictor.momentOf(grid.middleOf(bin)), new ConcurrentHashMap<>());
  }
}
