package io.ramplan.formats.aidx;

import io.ramplan.dispatch.event.Direction;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds, by path, what a {@code FlightLeg} says of one of its two ends. */
record LegData(Element flightLeg, Direction end) {
  /** The in-block or off-block time of this type. It may be nil. */
  Optional<Element> blockTime(String type) {
    return times(end == Direction.ARRIVAL ? "ONB" : "OFB")
        .filter(time -> time.has("TimeType", type) && (time.isNil() || !time.text().isEmpty()))
        .reduce((earlier, later) -> later);
  }

  boolean hasOnlyRunwayTimes() {
    return !hasBlockTimes()
        && times(end == Direction.ARRIVAL ? "TDN" : "TKO").findAny().isPresent();
  }

  boolean hasBlockTimes() {
    return times(end == Direction.ARRIVAL ? "ONB" : "OFB").findAny().isPresent();
  }

  /** Whether a resource or a status is said to be of this end. */
  boolean isNamed() {
    return all("AirportResources", "Resource")
            .anyMatch(at -> at.has("DepartureOrArrival", end.name()))
        || statuses().stream().anyMatch(status -> status.has("FlightLegScope", end.name()));
  }

  /** The actual parking position, else the planned one, else one that is nil. */
  Optional<Element> stand() {
    String otherEnd = (end == Direction.ARRIVAL ? Direction.DEPARTURE : Direction.ARRIVAL).name();
    return all("AirportResources")
        .sorted(Comparator.comparing(resources -> !resources.has("Usage", "Actual")))
        .flatMap(resources -> resources.all("Resource").stream())
        .filter(resource -> !resource.has("DepartureOrArrival", otherEnd))
        .flatMap(resource -> resource.all("AircraftParkingPosition").stream())
        .filter(position -> position.isNil() || !position.text().isEmpty())
        .min(Comparator.comparing(Element::isNil));
  }

  /** The first code, where both IATA's and ICAO's are given. */
  Optional<String> aircraftType() {
    return flightLeg
        .textAt("LegData", "AircraftInfo", "AircraftType")
        .or(() -> flightLeg.textAt("LegData", "AircraftInfo", "AircraftSubType"))
        .map(codes -> codes.split("[ /,]", 2)[0].toUpperCase(Locale.ROOT));
  }

  List<Element> statuses() {
    return all("OperationalStatus").toList();
  }

  /** The airports that it has been bound for, the present one last. */
  List<String> destinations() {
    return all("PlannedArrivalAptHistory").map(at -> at.text().toUpperCase(Locale.ROOT)).toList();
  }

  /** The legs that the same aircraft may have flown before this one. */
  List<Element> earlierLegs() {
    return all("AssociatedFlightLegAircraft")
        .filter(leg -> !leg.has("FlightSequence", "downline"))
        .toList();
  }

  private Stream<Element> times(String qualifier) {
    return all("OperationTime").filter(time -> time.has("OperationQualifier", qualifier));
  }

  private Stream<Element> all(String... path) {
    return flightLeg.all("LegData").stream().flatMap(data -> data.all(path).stream());
  }
}
