package io.ramplan.formats.instance;

import io.ramplan.model.Distribution;
import io.ramplan.model.Instance;
import io.ramplan.model.TravelTimes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The travel times of an instance file, with or without time bins. Its places are task ids. */
final class TravelTable implements TravelTimes {
  private static final long MAX_SPREAD = 20_000_000;

  private final NavigableMap<Integer, Integer> binByStep = new TreeMap<>();
  private final List<Distribution[][]> legsByBin = new ArrayList<>();
  private final Map<String, Integer> placeIndex = new HashMap<>();

  private long spread;

  TravelTable(Field file, List<String> places) {
    places.forEach(place -> placeIndex.put(place, placeIndex.size()));
    Field times = file.get("travel_times");
    if (!file.has("time_step_to_bin") || file.get("time_step_to_bin").members().isEmpty()) {
      binByStep.put(0, 0);
      legsByBin.add(readLegs(times, places));
      return;
    }
    List<String> bins = new ArrayList<>();
    for (Field step : file.get("time_step_to_bin").members().values()) {
      if (!bins.contains(step.id())) {
        bins.add(step.id());
        legsByBin.add(readLegs(times.get(step.id()), places));
      }
      binByStep.put(step.keyAsInteger(), bins.indexOf(step.id()));
    }
  }

  private Distribution[][] readLegs(Field table, List<String> places) {
    Distribution[][] legs = new Distribution[places.size()][places.size()];
    for (int from = 0; from < places.size(); from++) {
      Field row = table.get(places.get(from));
      for (int to = 0; to < places.size(); to++) {
        boolean unused = from == to && !row.has(places.get(to));
        legs[from][to] = unused ? Distribution.certain(0) : readLeg(row.get(places.get(to)));
      }
    }
    return legs;
  }

  private Distribution readLeg(Field leg) {
    Map<Integer, Double> probabilities = new TreeMap<>();
    for (Field entry : leg.members().values()) {
      int steps = entry.keyAsInteger();
      if (steps < 0 || steps > Instance.MAX_STEPS) {
        throw entry.fault("a drive must take from 0 to " + Instance.MAX_STEPS + " steps");
      }
      probabilities.put(steps, entry.number());
    }
    Distribution steps = leg.build(() -> Distribution.of(probabilities));
    spread += steps.max() - steps.min() + 1;
    if (spread > MAX_SPREAD) {
      throw leg.fault("with this one, the legs span more than " + MAX_SPREAD + " steps in all");
    }
    return steps;
  }

  @Override
  public int binAt(int step) {
    return Objects.requireNonNull(binByStep.floorEntry(Math.max(step, binByStep.firstKey())))
        .getValue();
  }

  @Override
  public Distribution leg(int bin, String from, String to) {
    return legsByBin.get(bin)[indexOf(from)][indexOf(to)];
  }

  private int indexOf(String place) {
    Integer index = placeIndex.get(place);
    if (index == null) {
      throw new IllegalArgumentException("there are no travel times for " + place);
    }
    return index;
  }
}
