package io.ramplan.formats.flights;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.formats.Remarks;
import io.ramplan.formats.csv.Column;
import io.ramplan.formats.csv.CsvRow;
import io.ramplan.formats.csv.CsvTable;
import io.ramplan.formats.flights.FlightColumns.Side;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Streams a flight list. Every usable row gives a flight, or two for a turnaround. A codeshare's
 * row gives the operating flight again, so that one aircraft is one task.
 *
 * @param station shows by its code which airport is here; may be empty
 */
public record FlightList(String station, StatusWords statuses) {
  public static final List<Column> COLUMNS = FlightColumns.ALL;

  /** Hands the flights to {@code each}, and all else to {@code remarks}. */
  public void read(CsvTable table, Remarks remarks, Consumer<ListedFlight> each) {
    Movements movements = new Movements(each, remarks::warn);
    table.readInto(remarks, rowsInto(movements, table, remarks));
    movements.finish();
  }

  /** Likewise for a timetable, whose rows without a date hold on each of these days. */
  public void readDaily(
      CsvTable table, List<LocalDate> days, Remarks remarks, Consumer<ListedFlight> each) {
    Movements movements = new Movements(each, remarks::warn);
    table.readDaily(days, remarks, rowsInto(movements, table, remarks));
    movements.finish();
  }

  private Consumer<CsvRow> rowsInto(Movements movements, CsvTable table, Remarks remarks) {
    String here = Airport.of(station);
    boolean hasStatus = table.has(FlightColumns.STATUS);
    return row ->
        legs(new FlightRow(row, here), hasStatus, remarks).forEach(leg -> add(leg, row, movements));
  }

  private List<ListedFlight> legs(FlightRow row, boolean hasStatus, Remarks remarks) {
    List<ListedFlight> legs = new ArrayList<>();
    for (Side side : row.sides()) {
      Leg inbound = legs.isEmpty() ? null : legs.get(0).leg();
      legs.add(
          new LegCells(row.row(), side, hasStatus ? statuses : null, remarks::warn)
              .read(row.otherEnd(side), inbound));
    }
    return legs;
  }

  private static void add(ListedFlight flight, CsvRow row, Movements movements) {
    boolean waits =
        flight.leg().direction() == Direction.DEPARTURE && row.has(FlightColumns.INBOUND);
    movements.add(
        flight,
        FlightNumber.allIn(row.text(FlightColumns.CODESHARES)),
        waits ? FlightNumber.parse(row.text(FlightColumns.INBOUND)) : null);
  }
}
