package io.ramplan.formats.station;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.formats.csv.RosterCsv;
import io.ramplan.formats.events.Wording;
import io.ramplan.formats.flights.ListedFlight;
import io.ramplan.model.Headcount;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds where a folder's files do not fit each other. One cause is told once, with a count. */
record CrossCheck(StationProfile profile, Findings findings) {
  void check(StationMap map, List<ListedFlight> listed, List<RosterCsv.Entry> roster) {
    for (RosterCsv.Entry entry : roster) {
      if (!profile.levels().contains(entry.news().level())) {
        findings.mismatch(
            "%s: the level \"%s\" is not among %s, so %s gets no work"
                .formatted(
                    entry.place(), entry.news().level(), profile.levels(), entry.news().worker()));
      }
    }
    List<ListedFlight> flights = listed.stream().filter(this::isServed).toList();
    if (flights.isEmpty()) {
      findings.warn("there is no flights.csv, or it has no operating flight of a served airline");
    }
    List<CrewUpdate> workers = roster.stream().map(RosterCsv.Entry::news).toList();
    tell(flights, findings::mismatch, flight -> noTeam(flight, workers));
    tell(flights, findings::mismatch, this::unknownAircraft);
    if (!map.places().isEmpty()) {
      tell(flights, findings::mismatch, flight -> unknownStand(flight, map));
    }
    tell(
        flights,
        findings::warn,
        flight ->
            flight.facts().stand() == null
                ? "has no stand, so it is planned with the longest drives"
                : "");
    tell(
        flights,
        findings::warn,
        flight ->
            flight.facts().aircraftType() == null ? "has no aircraft type, " + byFirstRule() : "");
  }

  private boolean isServed(ListedFlight flight) {
    return flight.status() == FlightStatus.OPERATING
        && (profile.airlines().isEmpty() || profile.airlines().contains(flight.leg().airline()));
  }

  /** Tells of the flights for which {@code cause} is not empty. */
  private void tell(
      List<ListedFlight> flights, Consumer<String> told, Function<ListedFlight, String> cause) {
    Map<String, List<ListedFlight>> byCause = new LinkedHashMap<>();
    for (ListedFlight flight : flights) {
      byCause.computeIfAbsent(cause.apply(flight), first -> new ArrayList<>()).add(flight);
    }
    byCause.remove("");
    byCause.forEach(
        (words, some) -> {
          ListedFlight first = some.get(0);
          long others = some.stream().map(ListedFlight::place).distinct().count() - 1;
          told.accept(
              "%s: %s at %s %s%s"
                  .formatted(
                      first.place(),
                      first.leg().label(),
                      new Wording(profile.zone()).time(first.bestTime()),
                      words,
                      others == 0 ? "" : " (likewise " + Wording.count(others, "more row") + ")"));
        });
  }

  private static String unknownStand(ListedFlight flight, StationMap map) {
    String stand = flight.facts().stand();
    if (stand == null || map.places().contains(stand)) {
      return "";
    }
    return "is on stand \"%s\", which the map lacks, so it is planned with the longest drives%s"
        .formatted(stand, map.find(stand).map(near -> "; the map has " + near).orElse(""));
  }

  private String unknownAircraft(ListedFlight flight) {
    String type = flight.facts().aircraftType();
    return type == null || ruleListing(flight).isPresent()
        ? ""
        : "has the aircraft type \"" + type + "\", which no rule lists, " + byFirstRule();
  }

  private String byFirstRule() {
    return "so it is handled as " + profile.handling().get(0).name();
  }

  private Optional<HandlingRule> ruleListing(ListedFlight flight) {
    String type = Objects.requireNonNullElse(flight.facts().aircraftType(), "");
    return profile.handling().stream()
        .filter(rule -> rule.aircraftTypes().contains(type))
        .findFirst();
  }

  /** Judged in the middle of the task's window, as if there were no other work. */
  private String noTeam(ListedFlight flight, List<CrewUpdate> workers) {
    HandlingRule rule = ruleListing(flight).orElse(profile.handling().get(0));
    Instant middle =
        flight.leg().direction() == Direction.ARRIVAL
            ? flight.bestTime().plus(rule.window().dividedBy(2))
            : flight.bestTime().minus(rule.margin()).minus(rule.window().dividedBy(2));
    Map<String, Integer> onShift = new LinkedHashMap<>();
    for (CrewUpdate worker : workers) {
      if (Objects.requireNonNull(worker.shifts()).stream().anyMatch(at -> at.contains(middle))) {
        onShift.merge(Objects.requireNonNull(worker.level()), 1, Integer::sum);
      }
    }
    if (onShift.isEmpty()) {
      return "finds nobody on shift";
    }
    Headcount present = headcount(onShift);
    return rule.modes().stream()
            .map(mode -> profile.formations().getOrDefault(mode.formation(), Map.of()))
            .anyMatch(needs -> present.canForm(headcount(needs)))
        ? ""
        : "finds too few on shift, or too few of the higher levels, for any "
            + rule.name()
            + " team";
  }

  private Headcount headcount(Map<String, Integer> byLevel) {
    return Headcount.of(
        profile.levels().stream().mapToInt(level -> byLevel.getOrDefault(level, 0)).toArray());
  }
}
