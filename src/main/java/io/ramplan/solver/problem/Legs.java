package io.ramplan.solver.problem;

import io.ramplan.model.Instance;
import io.ramplan.model.TravelTimes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An instance's drives by step and place index, fetched when first needed. */
public final class Legs {
  private final TravelTimes travel;
  private final int horizonStart;
  private final double quantile;
  private final List<String> places;
  private final Map<Integer, Leg[][]> byBin = new ConcurrentHashMap<>();
  private volatile Leg[][][] byStep = new Leg[0][][];

  Legs(Instance instance, List<String> places) {
    this.travel = instance.travel();
    this.horizonStart = instance.horizonStart();
    this.quantile = instance.workforceQuantile();
    this.places = places;
  }

  /** Threads may race to fill an entry; each computes the same immutable value. */
  public Leg at(int step, int from, int to) {
    Leg[][] table = table(step);
    Leg[] row = table[from];
    if (row == null) {
      row = new Leg[places.size()];
      table[from] = row;
    }
    Leg leg = row[to];
    if (leg == null) {
      int bin = travel.binAt(horizonStart + step);
      leg = new Leg(travel.leg(bin, places.get(from), places.get(to)), quantile);
      row[to] = leg;
    }
    return leg;
  }

  public boolean sameBin(int step, int other) {
    return table(step) == table(other);
  }

  private Leg[][] table(int step) {
    Leg[][][] known = byStep;
    return step < known.length ? known[step] : grow(known, step)[step];
  }

  private Leg[][][] grow(Leg[][][] known, int step) {
    Leg[][][] grown = Arrays.copyOf(known, step + step / 2 + 32);
    for (int each = known.length; each < grown.length; each++) {
      grown[each] =
          byBin.computeIfAbsent(travel.binAt(horizonStart + each), bin -> new Leg[places.size()][]);
    }
    byStep = grown;
    return grown;
  }
}
