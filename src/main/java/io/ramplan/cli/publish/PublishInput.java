package io.ramplan.cli.publish;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.cli.publish.PublishFiles.Format;
import io.ramplan.cli.publish.PublishFiles.Source;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.aidx.AidxReader;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.events.JsonLines;
import io.ramplan.formats.flights.StatusWords;
import io.ramplan.formats.station.StationFolder;
import io.ramplan.stream.wire.Wire;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the files of one {@code publish}, each by its format. */
final class PublishInput {
  private final @Nullable String station;
  private final PublishTables.@Nullable Kind kind;
  private final CsvOptions csv;
  private final StatusWords statuses;
  private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
  private @Nullable String replacedStation;

  PublishInput(
      @Nullable String station,
      PublishTables.@Nullable Kind kind,
      CsvOptions csv,
      StatusWords statuses) {
    this.station = station;
    this.kind = kind;
    this.csv = csv;
    this.statuses = statuses;
  }

  /**
   * Reads the lists first, as they must not wait behind messages that are played in time.
   *
   * @param asOf when the lists are true
   * @param recorded whether this is one day to be played
   */
  void read(List<Source> sources, Instant asOf, boolean recorded, PublishLog log) {
    PublishTables tables =
        new PublishTables(Objects.requireNonNullElse(station, ""), csv, statuses, asOf, log);
    for (Source source : sources) {
      Path path = source.path();
      if (source.format() == Format.FOLDER) {
        log.reading(path.toString(), () -> readFolder(path, asOf, recorded, log));
      } else if (source.format() == Format.CSV) {
        log.reading(path.toString(), () -> tables.read(path, kind));
      }
    }
    log.reading("the roster and the map", tables::finish);
    for (Source source : sources) {
      Path path = source.path();
      if (source.format() == Format.AIDX) {
        log.reading(path.toString(), () -> new AidxReader(station, statuses, asOf).read(path, log));
      } else if (source.format() == Format.JSON) {
        log.reading(path.toString(), () -> readJson(path, log));
      }
    }
  }

  private void readFolder(Path path, Instant asOf, boolean recorded, PublishLog log) {
    // Any day serves for a timetable that is shifted, but both readings of it need the same one.
    LocalDate day = recorded ? Objects.requireNonNullElse(csv.day(), today) : csv.day();
    StationFolder folder =
        day == null
            ? StationFolder.around(path, station, asOf)
            : StationFolder.onDay(path, station, day, asOf);
    folder.findings().mismatches().forEach(log::warn);
    folder.findings().notes().forEach(log::warn);
    folder.findings().faults().forEach(log::fault);
    folder
        .eventsWith(folder.flightsAsOf(asOf))
        .forEach(event -> log.accept(path.toString(), event));
  }

  private void readJson(Path file, PublishLog log) {
    if (JsonLines.read(file, line -> accept(line, log), log::progress) == 0) {
      log.fault(file + ": holds no events");
    }
  }

  private void accept(JsonLines.Line line, PublishLog log) {
    if (station != null) {
      replaceStation(line, station);
    }
    try {
      log.accept(line.place(), Wire.readEvent(line.json()));
    } catch (BadInputException e) {
      log.refuse(line.place() + ": " + e.getMessage());
    }
  }

  private void replaceStation(JsonLines.Line line, String code) {
    ObjectNode json = line.json();
    if (json.hasNonNull("station")) {
      String named = json.path("station").asText().strip();
      if (replacedStation != null && !replacedStation.equals(named)) {
        throw new BadInputException(
            "%s: --station would merge the stations %s and %s"
                .formatted(line.place(), replacedStation, named));
      }
      replacedStation = named;
    }
    json.put("station", code);
  }
}
