package io.ramplan.formats.flights;

import static io.ramplan.formats.flights.FlightColumns.IN;
import static io.ramplan.formats.flights.FlightColumns.OUT;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.formats.csv.Column;
import io.ramplan.formats.csv.CsvRow;
import io.ramplan.formats.flights.FlightColumns.Side;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds which legs a row lists: an arrival, a departure, or the two of a turnaround.
 *
 * @param here this airport's code, as far as it is known
 */
record FlightRow(CsvRow row, String here) {
  private static final Set<String> ARRIVAL =
      Set.of("a", "arr", "arrival", "arrivals", "arrive", "arriving", "in", "inbound");
  private static final Set<String> DEPARTURE =
      Set.of("d", "dep", "departure", "departures", "depart", "departing", "out", "outbound");

  static @Nullable Side sideNamed(String word) {
    if (ARRIVAL.contains(word)) {
      return IN;
    }
    return DEPARTURE.contains(word) ? OUT : null;
  }

  /** The arrival comes first. */
  List<Side> sides() {
    if (row.has(IN.flight()) && row.has(OUT.flight())) {
      requireTimesByDirection();
    }
    if (row.has(IN.flight()) || row.has(OUT.flight())) {
      return List.of(IN, OUT).stream().filter(side -> row.has(side.flight())).toList();
    }
    if (!row.has(FlightColumns.FLIGHT)) {
      throw row.unreadable(FlightColumns.FLIGHT, "a flight");
    }
    requireCallsHere();
    boolean stated = row.has(FlightColumns.DIRECTION);
    Side side = sideNamed(row.word(stated ? FlightColumns.DIRECTION : FlightColumns.TYPE));
    if (side == null && stated) {
      throw row.unreadable(FlightColumns.DIRECTION, "ARR or DEP");
    }
    return List.of(side != null ? side : impliedSide());
  }

  /** The airport at the leg's other end: of a route with several stops, the nearest. */
  String otherEnd(Side side) {
    Column column = row.has(side.airport()) ? side.airport() : FlightColumns.ROUTE;
    if (!row.has(column)) {
      throw row.refusal("the row has no route or " + side.airport().name());
    }
    List<String> stops = Airport.stops(row.text(column));
    if (side.direction() == Direction.ARRIVAL) {
      int last = stops.lastIndexOf(here);
      return stops.get((last > 0 ? last : stops.size()) - 1);
    }
    int next = stops.indexOf(here) + 1;
    return stops.get(next < stops.size() ? next : 0);
  }

  private void requireCallsHere() {
    if (Airport.isCode(here) && isElsewhere(IN.airport()) && isElsewhere(OUT.airport())) {
      throw row.refusal(
          "the flight from %s to %s does not call at %s, with which the station's code starts"
              .formatted(row.text(IN.airport()), row.text(OUT.airport()), here));
    }
  }

  private boolean isElsewhere(Column airport) {
    List<String> stops = Airport.stops(row.text(airport));
    return row.has(airport) && Airport.isCode(stops.get(0)) && !stops.contains(here);
  }

  /** A time that names no direction could be either leg's. */
  private void requireTimesByDirection() {
    for (Column time :
        List.of(
            FlightColumns.SCHEDULED,
            FlightColumns.ESTIMATED,
            FlightColumns.ACTUAL,
            FlightColumns.LATEST)) {
      if (row.has(time)) {
        throw row.refusal(
            "the row has two flights but one %s time; use sta and std, eta and etd, ata and atd"
                .formatted(time.name()));
      }
    }
  }

  private Side impliedSide() {
    if (isHere(IN.airport()) != isHere(OUT.airport())) {
      return isHere(OUT.airport()) ? IN : OUT;
    }
    for (Function<Side, Column> telling :
        List.<Function<Side, Column>>of(Side::airport, Side::scheduled)) {
      if (row.has(telling.apply(IN)) != row.has(telling.apply(OUT))) {
        return row.has(telling.apply(IN)) ? IN : OUT;
      }
    }
    throw row.refusal(
        "the row does not show whether it arrives or departs: it has no direction, and neither its origin nor its destination is "
            + (here.isEmpty() ? "known to be here" : here));
  }

  private boolean isHere(Column airport) {
    return row.has(airport) && Airport.stops(row.text(airport)).equals(List.of(here));
  }
}
