package io.ramplan.formats.station;

import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.ObservationCsv;
import io.ramplan.formats.csv.RosterCsv;
import io.ramplan.formats.flights.FlightList;
import io.ramplan.formats.flights.ListedFlight;
import io.ramplan.formats.flights.WholeList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads all of a folder, however much of it is at fault. */
final class FolderReader {
  private static final int MOST_FLIGHTS = 20_000;
  private static final int MOST_OBSERVATIONS = 200_000;

  private final Path folder;
  private final Findings findings = new Findings();
  private final StationFile settings;
  private final FolderTables tables;
  private final String station;
  private final ZoneId zone;

  FolderReader(Path folder, @Nullable String otherCode) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": not a folder; 'ramplan init' writes a station's");
    }
    Path file =
        FolderTables.find(folder, StationFile.NAME)
            .orElseThrow(
                () ->
                    new BadInputException(
                        folder + ": holds no " + StationFile.NAME + "; 'ramplan init' writes one"));
    this.folder = folder;
    this.settings = new StationFile(file, findings);
    this.tables = new FolderTables(folder, settings, findings);
    String own = settings.station();
    this.station = otherCode == null ? own : otherCode;
    this.zone = settings.zone();
  }

  /** Reads rows that have no date as on each of the days that {@code daysIn} gives for the zone. */
  StationFolder read(Function<ZoneId, List<LocalDate>> daysIn, Instant now) {
    List<LocalDate> days = daysIn.apply(zone);
    StationMap map = map();
    StationProfile profile = settings.profile(map).orElse(null);
    List<SetupPart> setup = new ArrayList<>();
    if (profile != null) {
      findings.attempt(() -> setup.addAll(map.setup(station, now, profile, findings::mismatch)));
    }
    List<ListedFlight> flights = flights(days);
    List<RosterCsv.Entry> roster = roster(days, flights, now);
    List<TravelObservation> observations = observations();
    if (profile != null) {
      new CrossCheck(profile, findings).check(map, flights, roster);
    }
    return new StationFolder(
        station,
        zone,
        setup,
        roster.stream().map(RosterCsv.Entry::news).toList(),
        flights,
        observations,
        findings);
  }

  private StationMap map() {
    StationMap map = new StationMap();
    int faults = findings.faults().size();
    tables.read(
        "stands",
        StationMap.STAND_COLUMNS,
        (table, remarks) -> table.readInto(remarks, map::addStand));
    tables.read(
        "distances",
        StationMap.DISTANCE_COLUMNS,
        (table, remarks) -> table.readInto(remarks, map::addDistance));
    if (map.places().isEmpty() && findings.faults().size() == faults) {
      findings.refuse(folder + ": has no stands; list them in stands.csv or distances.csv");
    }
    return map;
  }

  private List<ListedFlight> flights(List<LocalDate> days) {
    WholeList list = new WholeList(folder.resolve("flights.csv"), MOST_FLIGHTS);
    FlightList reader = new FlightList(station, settings.statuses());
    List<ListedFlight> flights = new ArrayList<>();
    tables.read(
        "flights",
        FlightList.COLUMNS,
        (table, remarks) -> {
          reader.readDaily(table, days, remarks, list::add);
          flights.addAll(list.flights());
        });
    return flights;
  }

  /** A daily roster covers the flights' days, and the nights before and after them. */
  private List<RosterCsv.Entry> roster(
      List<LocalDate> days, List<ListedFlight> flights, Instant now) {
    TreeSet<LocalDate> busy =
        new TreeSet<>(days.size() > 1 || flights.isEmpty() ? days : List.of());
    flights.forEach(flight -> busy.add(LocalDate.ofInstant(flight.bestTime(), zone)));
    TreeSet<LocalDate> covered = new TreeSet<>();
    busy.forEach(day -> covered.addAll(List.of(day.minusDays(1), day, day.plusDays(1))));
    RosterCsv roster = new RosterCsv();
    tables.read(
        "roster",
        RosterCsv.COLUMNS,
        (table, remarks) -> table.readDaily(List.copyOf(covered), remarks, roster::add));
    return roster.entries(station, now);
  }

  private List<TravelObservation> observations() {
    List<TravelObservation> trips = new ArrayList<>();
    ObservationCsv reader = new ObservationCsv(findings::warn);
    tables.read(
        "observations",
        ObservationCsv.COLUMNS_WITH_A_MAP,
        (table, remarks) ->
            table.readInto(
                remarks,
                row -> {
                  if (trips.size() == MOST_OBSERVATIONS) {
                    throw new BadInputException(
                        row.place() + ": a folder's limit is " + MOST_OBSERVATIONS + " trips");
                  }
                  trips.add(reader.event(row, station));
                }));
    return trips;
  }
}
