package io.ramplan.formats.station;

import io.ramplan.dispatch.event.SetupPart.Road;
import io.ramplan.dispatch.event.SetupPart.Stand;
import io.ramplan.formats.BadInputException;
import io.ramplan.travel.Position;
import io.ramplan.travel.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins the places that neither coordinates nor a listed distance join, by way of others. */
final class ShortestWays {
  private static final int MOST_PLACES = 500;
  private static final double NO_WAY = Double.POSITIVE_INFINITY;

  private final List<String> places;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final double[][] metres;
  private final int[][] crossings;
  private final boolean[][] given;

  ShortestWays(List<String> all, Map<String, Stand> stands, Collection<Road> roads) {
    places = stands.size() == all.size() ? List.of() : all;
    int size = places.size();
    if (size > MOST_PLACES) {
      throw new BadInputException(
          "the map has %d places; past %d, each needs coordinates".formatted(size, MOST_PLACES));
    }
    metres = new double[size][size];
    crossings = new int[size][size];
    given = new boolean[size][size];
    for (int from = 0; from < size; from++) {
      indexes.put(places.get(from), from);
      Arrays.fill(metres[from], NO_WAY);
    }
    if (size > 0) {
      joinDirectly(stands.values(), roads);
      joinByOthers();
    }
  }

  /** As in a station, a listed road beats its reverse, which beats coordinates. */
  private void joinDirectly(Collection<Stand> stands, Collection<Road> roads) {
    for (Stand from : stands) {
      for (Stand to : stands) {
        Route route = position(from).routeTo(position(to));
        join(from.name(), to.name(), route.metres(), route.crossings());
      }
    }
    roads.forEach(road -> join(road.to(), road.from(), road.metres(), road.crossings()));
    roads.forEach(road -> join(road.from(), road.to(), road.metres(), road.crossings()));
  }

  private void join(String origin, String destination, double length, int crossed) {
    int from = index(origin);
    int to = index(destination);
    metres[from][to] = length;
    crossings[from][to] = crossed;
    given[from][to] = true;
  }

  private void joinByOthers() {
    for (int via = 0; via < metres.length; via++) {
      for (int from = 0; from < metres.length; from++) {
        for (int to = 0; to < metres.length; to++) {
          if (metres[from][via] + metres[via][to] < metres[from][to]) {
            metres[from][to] = metres[from][via] + metres[via][to];
            crossings[from][to] = crossings[from][via] + crossings[via][to];
          }
        }
      }
    }
  }

  boolean joins(String from, String to) {
    return places.isEmpty() || from.equals(to) || metres[index(from)][index(to)] < NO_WAY;
  }

  List<Road> missingRoads() {
    List<Road> roads = new ArrayList<>();
    for (int from = 0; from < metres.length; from++) {
      for (int to = 0; to < metres.length; to++) {
        boolean reverseWillDo = to < from && metres[from][to] == metres[to][from];
        if (from != to && !given[from][to] && !reverseWillDo && metres[from][to] < NO_WAY) {
          roads.add(road(from, to));
        }
      }
    }
    return roads;
  }

  private Road road(int from, int to) {
    try {
      return new Road(
          places.get(from), places.get(to), Math.rint(metres[from][to]), crossings[from][to]);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("by way of other places, " + e.getMessage(), e);
    }
  }

  private int index(String place) {
    return indexes.getOrDefault(place, -1);
  }

  private static Position position(Stand stand) {
    return new Position(stand.x(), stand.y(), stand.area());
  }
}
