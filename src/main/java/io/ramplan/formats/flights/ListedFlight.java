package io.ramplan.formats.flights;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Leg;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;

/**
 * One leg of a flight list.
 *
 * @param place the file and the line
 * @param facts what the row says, for no station yet
 * @param terminal empty if the list names none
 * @param offset in which the scheduled time was written
 * @param revision how many earlier rows told something else of this leg
 */
public record ListedFlight(
    String place, FlightUpdate facts, String terminal, ZoneOffset offset, int revision) {
  /** A station forgets a flight this long after its time and its last news. */
  private static final Duration HISTORY = Duration.ofDays(1);

  /** How long before its first flight a list is played from. */
  public static final Duration LEAD = Duration.ofHours(1);

  public Leg leg() {
    return facts.leg();
  }

  public Instant scheduled() {
    return Objects.requireNonNull(leg().scheduled());
  }

  public Instant bestTime() {
    Instant firm = facts.actual() != null ? facts.actual() : facts.target();
    return firm != null ? firm : Objects.requireNonNullElse(facts.estimated(), scheduled());
  }

  public FlightStatus status() {
    return Objects.requireNonNullElse(facts.status(), FlightStatus.OPERATING);
  }

  /**
   * The row as news at {@code asOf}. An actual time that is still to come is an estimate, or it
   * would close its task. Old rows are dated when they happened, so that they expire.
   */
  public FlightUpdate update(String station, Instant asOf) {
    Instant at = bestTime().plus(HISTORY).isBefore(asOf) ? bestTime() : asOf;
    boolean foreseen = facts.actual() != null && facts.actual().isAfter(asOf);
    return new FlightUpdate(
        station,
        at.plusMillis(revision),
        leg(),
        foreseen ? facts.actual() : facts.estimated(),
        foreseen ? null : facts.target(),
        foreseen ? null : facts.actual(),
        facts.aircraftType(),
        facts.status(),
        facts.stand(),
        facts.inbound(),
        facts.weight(),
        facts.connectingPassengers(),
        null,
        null,
        List.of());
  }

  ListedFlight revised(String otherPlace, int otherRevision) {
    return new ListedFlight(otherPlace, facts, terminal, offset, otherRevision);
  }

  ListedFlight after(Leg inbound) {
    FlightUpdate linked =
        new FlightUpdate(
            facts.station(),
            facts.at(),
            leg(),
            facts.estimated(),
            facts.target(),
            facts.actual(),
            facts.aircraftType(),
            facts.status(),
            facts.stand(),
            inbound,
            facts.weight(),
            facts.connectingPassengers(),
            null,
            null,
            List.of());
    return new ListedFlight(place, linked, terminal, offset, revision);
  }
}
