package io.ramplan.cli.publish;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.Column;
import io.ramplan.formats.csv.CsvFile;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.csv.CsvTable;
import io.ramplan.formats.csv.ObservationCsv;
import io.ramplan.formats.csv.RosterCsv;
import io.ramplan.formats.events.EventSink;
import io.ramplan.formats.flights.FlightList;
import io.ramplan.formats.flights.StatusWords;
import io.ramplan.formats.station.StationMap;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the CSV files of one {@code publish} into events. Rosters and maps may span files. */
final class PublishTables {
  enum Kind {
    FLIGHTS,
    ROSTER,
    OBSERVATIONS,
    STANDS,
    DISTANCES;

    List<Column> columns() {
      return switch (this) {
        case FLIGHTS -> FlightList.COLUMNS;
        case ROSTER -> RosterCsv.COLUMNS;
        case OBSERVATIONS -> ObservationCsv.COLUMNS_WITH_A_MAP;
        case STANDS -> StationMap.STAND_COLUMNS;
        case DISTANCES -> StationMap.DISTANCE_COLUMNS;
      };
    }
  }

  private final String station;
  private final CsvOptions options;
  private final StatusWords statuses;
  private final Instant asOf;
  private final EventSink sink;
  private final RosterCsv roster = new RosterCsv();
  private final StationMap map = new StationMap();
  private @Nullable Path mapFile;

  PublishTables(
      String station, CsvOptions options, StatusWords statuses, Instant asOf, EventSink sink) {
    CsvFile.requireMappable(
        options, Stream.of(Kind.values()).flatMap(kind -> kind.columns().stream()).toList());
    this.station = station;
    this.options = options;
    this.statuses = statuses;
    this.asOf = asOf;
    this.sink = sink;
  }

  void read(Path file, @Nullable Kind stated) {
    CsvFile csv = new CsvFile(file, options);
    Kind kind = stated != null ? stated : csv.recognise(List.of(Kind.values()), Kind::columns);
    CsvTable table = csv.table(kind.columns());
    if (station.isEmpty()) {
      throw new BadInputException(file + ": CSV names no station; give one, as in --station YYZ");
    }
    if (table.isEmpty()) {
      throw new BadInputException(file + ": holds no rows below its header");
    }
    mapFile = kind == Kind.STANDS || kind == Kind.DISTANCES ? file : mapFile;
    switch (kind) {
      case FLIGHTS ->
          new FlightList(station, statuses)
              .read(table, sink, row -> sink.accept(row.place(), row.update(station, asOf)));
      case ROSTER -> table.readInto(sink, roster::add);
      case OBSERVATIONS -> {
        ObservationCsv trips = new ObservationCsv(sink::warn);
        table.readInto(sink, row -> sink.accept(row.place(), trips.event(row, station)));
      }
      case STANDS -> table.readInto(sink, map::addStand);
      case DISTANCES -> table.readInto(sink, map::addDistance);
    }
  }

  /** Hands on what was gathered: the set-up, and then the workers. */
  void finish() {
    if (mapFile != null) {
      sendMap(mapFile.toString());
    }
    roster.entries(station, asOf).forEach(entry -> sink.accept(entry.place(), entry.news()));
  }

  private void sendMap(String file) {
    ZoneId zone = options.zone();
    if (zone == null) {
      throw new BadInputException(
          file + ": a map sets a station up, which needs its zone, as in --zone Europe/Berlin");
    }
    String depot =
        map.find("depot")
            .orElseThrow(
                () ->
                    new BadInputException(
                        file + ": no place is named \"depot\", where teams start and end"));
    sink.warn(
        file
            + ": a map replaces the station's whole set-up, with the standard rules; a station folder gives your own");
    StationProfile profile =
        StationProfile.standard(zone, StationProfile.Clock.WALL, depot, PlanningSettings.DEFAULT);
    map.setup(station, asOf, profile, sink::warn).forEach(part -> sink.accept(file, part));
  }
}
