package io.ramplan.formats.board;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.formats.csv.Column;
import io.ramplan.formats.csv.CsvRow;
import io.ramplan.simulation.DayFlight;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One row of a flight board.
 *
 * @param numbers the flight's own and its codeshares', as people say them
 */
record BoardRow(String place, DayFlight flight, Set<String> numbers, ZoneId offset) {
  private static final Column FLIGHT = Column.required("flight", "flight_number", "flight_no");
  private static final Column DIRECTION = Column.required("direction", "arr_dep");
  private static final Column ROUTE = Column.required("route", "airport");
  private static final Column SCHEDULED = Column.required("scheduled", "scheduled_time");
  private static final Column LATEST = Column.optional("latest", "actual", "actual_time");
  private static final Column TERMINAL = Column.optional("terminal");
  private static final Column STAND = Column.optional("stand", "gate");
  private static final Column STATUS = Column.optional("status");
  private static final Column AIRCRAFT = Column.optional("aircraft", "aircraft_type");
  private static final Column CODESHARES = Column.optional("codeshares");

  static final List<Column> COLUMNS =
      List.of(
          FLIGHT,
          DIRECTION,
          ROUTE,
          SCHEDULED,
          LATEST,
          TERMINAL,
          STAND,
          STATUS,
          AIRCRAFT,
          CODESHARES);

  /** An airline's code may hold a digit, as in F8, so F8662 is flight 662. */
  private static final Pattern NUMBER =
      Pattern.compile("([A-Z]{3}|[A-Z][A-Z0-9]|[0-9][A-Z])[ -]?(\\d{1,5})([A-Z]?)");

  private static final Pattern OFFSET =
      Pattern.compile(":\\d\\d(?:\\.\\d+)?\\s?([+-](?:0\\d|1[0-4]):?[0-5]\\d)$");
  private static final Set<String> ARRIVAL = Set.of("a", "arr", "arrival", "in", "inbound");
  private static final Set<String> DEPARTURE = Set.of("d", "dep", "departure", "out", "outbound");
  private static final Set<String> CANCELLED =
      Set.of("can", "canceled", "cancelled", "dx", "deleted");
  private static final Set<String> DIVERTED = Set.of("div", "diverted", "dv");
  private static final Set<String> OPERATING =
      Set.of(
          "",
          "arr",
          "arrived",
          "landed",
          "dep",
          "departed",
          "del",
          "delayed",
          "erl",
          "early",
          "ont",
          "ontime",
          "scheduled");
  private static final Duration WRONG_DAY = Duration.ofHours(12);

  static BoardRow read(CsvRow row, Consumer<String> warnings) {
    Matcher number = NUMBER.matcher(upper(row, FLIGHT));
    if (!number.matches()) {
      throw row.refusal(
          "the flight \""
              + row.text(FLIGHT)
              + "\" is not an airline's code and a number, as in AC744");
    }
    Direction direction = direction(row);
    Instant scheduled = row.instant(SCHEDULED);
    // Of a route with several stops, the leg's other end is the nearest.
    String[] stops = upper(row, ROUTE).split("\\s+", -1);
    String otherEnd = stops[direction == Direction.ARRIVAL ? stops.length - 1 : 0];
    Set<String> numbers = new HashSet<>(Set.of(label(number)));
    NUMBER.matcher(upper(row, CODESHARES)).results().forEach(shared -> numbers.add(label(shared)));
    Matcher offset = OFFSET.matcher(row.text(SCHEDULED));
    try {
      Leg leg =
          new Leg(
              number.group(1),
              Integer.parseInt(number.group(2)),
              number.group(3),
              direction,
              otherEnd,
              null,
              scheduled,
              null);
      DayFlight flight =
          new DayFlight(
              leg,
              row.has(TERMINAL) ? upper(row, TERMINAL) : "",
              finalTime(row, scheduled, warnings),
              row.has(STAND) ? upper(row, STAND) : null,
              status(row, warnings),
              row.has(AIRCRAFT) ? upper(row, AIRCRAFT) : null,
              null);
      return new BoardRow(
          row.place(),
          flight,
          numbers,
          offset.find() ? ZoneOffset.of(offset.group(1)) : ZoneOffset.UTC);
    } catch (IllegalArgumentException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  private static Direction direction(CsvRow row) {
    String word = row.word(DIRECTION);
    if (!ARRIVAL.contains(word) && !DEPARTURE.contains(word)) {
      throw row.refusal("the direction \"" + row.text(DIRECTION) + "\" is neither ARR nor DEP");
    }
    return ARRIVAL.contains(word) ? Direction.ARRIVAL : Direction.DEPARTURE;
  }

  private static Instant finalTime(CsvRow row, Instant scheduled, Consumer<String> warnings) {
    Instant latest = row.has(LATEST) ? row.instant(LATEST) : scheduled;
    Duration delay = Duration.between(scheduled, latest);
    if (delay.toHours() <= -24 || delay.toDays() >= 7) {
      throw row.refusal(
          "the latest time "
              + row.text(LATEST)
              + " is days from the scheduled "
              + row.text(SCHEDULED));
    }
    if (delay.negated().compareTo(WRONG_DAY) < 0) {
      return latest;
    }
    warnings.accept(
        "%s: %s is %d hours early, so it is taken to be on the next day"
            .formatted(row.place(), row.text(FLIGHT), -delay.toHours()));
    return latest.plus(Duration.ofDays(1));
  }

  private static FlightStatus status(CsvRow row, Consumer<String> warnings) {
    String word = row.has(STATUS) ? row.word(STATUS) : "";
    if (CANCELLED.contains(word) || DIVERTED.contains(word)) {
      return CANCELLED.contains(word) ? FlightStatus.CANCELLED : FlightStatus.DIVERTED;
    }
    if (!OPERATING.contains(word)) {
      warnings.accept(
          "%s: the status \"%s\" is not known, so %s stands"
              .formatted(row.place(), row.text(STATUS), row.text(FLIGHT)));
    }
    return FlightStatus.OPERATING;
  }

  private static String label(MatchResult number) {
    return number.group(1) + " " + Integer.parseInt(number.group(2)) + number.group(3);
  }

  private static String upper(CsvRow row, Column column) {
    return row.text(column).toUpperCase(Locale.ROOT);
  }
}
