package io.ramplan.travel;

import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A station's geometry and priors. The depot is a place like any stand.
 *
 * @param routes by origin and destination. A listed route beats its reverse, which beats positions
 */
public record Apron(
    ZoneId zone,
    Map<String, Position> positions,
    Map<String, Map<String, Route>> routes,
    TravelSettings settings) {
  /** Stands in for the longest drive on an apron of which nothing is known. */
  private static final Route LONG_DRIVE = Route.of(2000, 1);

  public Apron {
    positions = Collections.unmodifiableMap(new LinkedHashMap<>(positions));
    Map<String, Map<String, Route>> copy = new LinkedHashMap<>();
    routes.forEach(
        (from, row) -> copy.put(from, Collections.unmodifiableMap(new LinkedHashMap<>(row))));
    routes = Collections.unmodifiableMap(copy);
  }

  public boolean knows(String place) {
    return positions.containsKey(place)
        || routes.containsKey(place)
        || routes.values().stream().anyMatch(row -> row.containsKey(place));
  }

  /** The route between two different places, if the geometry gives one. */
  public Optional<Route> route(String from, String to) {
    if (from.equals(to)) {
      return Optional.empty();
    }
    Route listed = routes.getOrDefault(from, Map.of()).get(to);
    if (listed == null) {
      listed = routes.getOrDefault(to, Map.of()).get(from);
    }
    if (listed != null) {
      return Optional.of(listed);
    }
    Position start = positions.get(from);
    Position end = positions.get(to);
    return start == null || end == null ? Optional.empty() : Optional.of(start.routeTo(end));
  }

  /** The route that a trip took: its own, or else the apron's. */
  public Optional<Route> routeOf(Observation trip) {
    return Optional.ofNullable(trip.route()).or(() -> route(trip.origin(), trip.destination()));
  }

  Set<String> places() {
    Set<String> places = new LinkedHashSet<>(positions.keySet());
    places.addAll(routes.keySet());
    routes.values().forEach(row -> places.addAll(row.keySet()));
    return places;
  }

  /** The longest route between one of {@code ends} and one of {@code others}. */
  Route longestRoute(Collection<String> ends, Collection<String> others) {
    return ends.stream()
        .flatMap(
            end ->
                others.stream().flatMap(other -> Stream.of(route(end, other), route(other, end))))
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(settings::bestSeconds))
        .orElse(LONG_DRIVE);
  }
}
