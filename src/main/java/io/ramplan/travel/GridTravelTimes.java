package io.ramplan.travel;

import io.ramplan.model.Distribution;
import io.ramplan.model.TravelTimes;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A model on a planning grid. A leg is worked out when it is first asked for, and then kept. */
final class GridTravelTimes implements TravelTimes {
  private static final Distribution NO_DRIVE = Distribution.certain(0);

  private final Predictor predictor;
  private final PlanningGrid grid;
  private final double stepSeconds;
  private final double capLevel;
  private final Map<Integer, Bin> bins = new ConcurrentHashMap<>();
  private final Map<String, Integer> indexOfPlace = new HashMap<>();

  /** The index that all unknown places share. */
  private final int unknown;

  private record Bin(
      Predictor.Moment moment,
      AtomicReferenceArray<@Nullable AtomicReferenceArray<@Nullable Distribution>> rows) {}

  GridTravelTimes(Predictor predictor, PlanningGrid grid, double capLevel) {
    this.predictor = predictor;
    this.grid = grid;
    this.stepSeconds = grid.step().toMillis() / 1000.0;
    this.capLevel = capLevel;
    predictor.places().forEach(place -> indexOfPlace.put(place, indexOfPlace.size()));
    this.unknown = indexOfPlace.size();
  }

  @Override
  public int binAt(int step) {
    return Math.floorDiv(step, grid.stepsPerBin());
  }

  @Override
  public Distribution leg(int bin, String from, String to) {
    Bin known = bins.get(bin);
    if (known == null) {
      known = bins.computeIfAbsent(bin, this::emptyBin);
    }
    int origin = indexOfPlace.getOrDefault(from, unknown);
    int target = indexOfPlace.getOrDefault(to, unknown);
    // Two tasks that both lack a stand may lie anywhere, so only a known place is no drive.
    if (origin == target && origin != unknown) {
      return NO_DRIVE;
    }
    // Threads that race here only do the same work twice.
    AtomicReferenceArray<@Nullable Distribution> row = known.rows().get(origin);
    if (row == null) {
      row = new AtomicReferenceArray<>(unknown + 1);
      known.rows().set(origin, row);
    }
    Distribution leg = row.get(target);
    if (leg == null) {
      leg = predictor.drive(from, to, known.moment()).inSteps(stepSeconds, capLevel);
      row.setRelease(target, leg);
    }
    return leg;
  }

  private Bin emptyBin(int bin) {
    return new Bin(predictor.momentOf(grid.middleOf(bin)), new AtomicReferenceArray<>(unknown + 1));
  }
}
