package io.ramplan.formats.board;

import io.ramplan.dispatch.event.Leg;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.csv.CsvTable;
import io.ramplan.simulation.DayFlight;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The flights of a board, one for each aircraft movement.
 *
 * @param zone the one given, or else the offset of the first scheduled time
 */
public record FlightBoard(List<DayFlight> flights, ZoneId zone) {
  private static final int MOST_FLIGHTS = 50_000;
  private static final int MOST_DAYS = 31;

  /** Reads a board. Each row that is refused, corrected or merged is told to {@code warnings}. */
  public static FlightBoard read(Path file, CsvOptions options, Consumer<String> warnings) {
    CsvTable table = CsvTable.open(file, BoardRow.COLUMNS, options);
    table.notes().forEach(warnings);
    List<BoardRow> rows = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (rows.size() == MOST_FLIGHTS) {
            throw new BadInputException(
                file + " has more than " + MOST_FLIGHTS + " flights, which is the limit");
          }
          rows.add(BoardRow.read(row, warnings));
        },
        refusal -> warnings.accept(refusal + "; the row is left out"));
    if (rows.isEmpty()) {
      throw new BadInputException(file + " has no usable flight");
    }
    List<Instant> times = rows.stream().map(row -> row.flight().scheduled()).sorted().toList();
    Instant last = times.get(times.size() - 1);
    if (Duration.between(times.get(0), last).toDays() >= MOST_DAYS) {
      throw new BadInputException(
          "%s has flights from %s to %s, but may span at most %d days"
              .formatted(file, times.get(0), last, MOST_DAYS));
    }
    return new FlightBoard(
        movements(rows, warnings),
        Objects.requireNonNullElse(options.zone(), rows.get(0).offset()));
  }

  /** One aircraft may be listed twice, or once for each number that it is sold under. */
  private static List<DayFlight> movements(List<BoardRow> rows, Consumer<String> warnings) {
    Map<String, List<BoardRow>> keptBySlot = new HashMap<>();
    List<DayFlight> flights = new ArrayList<>();
    for (BoardRow row : rows) {
      Leg leg = row.flight().leg();
      List<BoardRow> kept =
          keptBySlot.computeIfAbsent(
              leg.direction() + " " + leg.otherAirport() + " " + leg.scheduled(),
              slot -> new ArrayList<>());
      Optional<BoardRow> same =
          kept.stream()
              .filter(other -> !Collections.disjoint(other.numbers(), row.numbers()))
              .findFirst();
      if (same.isPresent()) {
        warnings.accept(
            "%s: %s is the same aircraft as %s, and counts once"
                .formatted(row.place(), leg.label(), same.get().flight().leg().label()));
      } else {
        kept.add(row);
        flights.add(row.flight());
      }
    }
    return List.copyOf(flights);
  }
}
