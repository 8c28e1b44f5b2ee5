package io.ramplan.formats.flights;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.Remarks;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.csv.CsvTable;
import io.ramplan.simulation.DayFlight;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A flight list as the record of days that are over, with one flight for each aircraft movement.
 *
 * @param zone the one given, or else the offset of the first scheduled time
 */
public record FlightBoard(List<DayFlight> flights, ZoneId zone) {
  private static final int MOST_FLIGHTS = 50_000;

  /** Reads a board. Each row that is refused, corrected or merged is told to {@code warnings}. */
  public static FlightBoard read(
      Path file,
      String station,
      CsvOptions options,
      StatusWords statuses,
      Consumer<String> warnings) {
    WholeList list = new WholeList(file, MOST_FLIGHTS);
    new FlightList(station, statuses)
        .read(
            CsvTable.open(file, FlightList.COLUMNS, options),
            Remarks.of(refusal -> warnings.accept(refusal + "; the row is left out"), warnings),
            list::add);
    List<ListedFlight> flights = list.flights();
    if (flights.isEmpty()) {
      throw new BadInputException(file + " has no usable flight");
    }
    return new FlightBoard(
        flights.stream().map(FlightBoard::asItEnded).toList(),
        Objects.requireNonNullElse(options.zone(), flights.get(0).offset()));
  }

  private static DayFlight asItEnded(ListedFlight flight) {
    return new DayFlight(
        flight.leg(),
        flight.terminal(),
        flight.bestTime(),
        flight.facts().stand(),
        flight.status(),
        flight.facts().aircraftType(),
        flight.facts().inbound());
  }
}
