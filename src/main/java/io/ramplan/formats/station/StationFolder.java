package io.ramplan.formats.station;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.flights.ListedFlight;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a station's folder holds. Reading it throws a {@link BadInputException} only if {@code
 * station.yaml} cannot be opened. All else is in the findings, so look at their faults first.
 */
public record StationFolder(
    String station,
    ZoneId zone,
    List<SetupPart> setup,
    List<CrewUpdate> roster,
    List<ListedFlight> flights,
    List<TravelObservation> observations,
    Findings findings) {
  /**
   * Reads a folder, with its daily rows on one day.
   *
   * @param code replaces the station's own
   * @param day that of {@code now}, if null
   * @param now dates the set-up and the roster
   */
  public static StationFolder onDay(
      Path folder, @Nullable String code, @Nullable LocalDate day, Instant now) {
    return new FolderReader(folder, code)
        .read(zone -> List.of(day == null ? LocalDate.ofInstant(now, zone) : day), now);
  }

  /** Reads a folder for a live station, with its daily rows from yesterday to tomorrow. */
  public static StationFolder around(Path folder, @Nullable String code, Instant now) {
    return new FolderReader(folder, code)
        .read(
            zone -> Stream.of(-1, 0, 1).map(LocalDate.ofInstant(now, zone)::plusDays).toList(),
            now);
  }

  /** The files that a folder may hold. */
  public static List<Path> files(Path folder) {
    return Stream.concat(
            Stream.of(StationFile.NAME), FolderTables.NAMES.stream().map(name -> name + ".csv"))
        .flatMap(name -> FolderTables.find(folder, name).stream())
        .toList();
  }

  public static Instant flightsSavedAt(Path folder) {
    return Instant.ofEpochMilli(
        FolderTables.find(folder, "flights.csv")
            .map(file -> file.toFile().lastModified())
            .orElse(0L));
  }

  /** The flights as they were known at this time. */
  public List<FlightUpdate> flightsAsOf(Instant time) {
    return flights.stream().map(flight -> flight.update(station, time)).toList();
  }

  /** The flights before any of them has happened, so that each is still to be served. */
  public List<FlightUpdate> flightsAhead() {
    return flightsAsOf(
        flights.stream()
            .map(flight -> flight.bestTime().minus(ListedFlight.LEAD))
            .min(Comparator.naturalOrder())
            .orElse(Instant.EPOCH));
  }

  /** The set-up, the roster, these flights and the observations. */
  public List<Event> eventsWith(List<FlightUpdate> flightNews) {
    List<Event> events = new ArrayList<>(setup);
    events.addAll(roster);
    events.addAll(flightNews);
    events.addAll(observations);
    return events;
  }
}
