package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.TaskWindow;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.FlightFacts;
import io.ramplan.dispatch.state.Flights;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what flights need, from their newest facts and the handling rules. */
public final class Demands {
  /** A task that nothing has closed is given up this long after its window. */
  public static final Duration GIVE_UP_AFTER = Duration.ofHours(4);

  private static final double MOST_WEIGHT = 1_000_000;
  private static final double PASSENGERS_PER_WEIGHT = 100;

  private final Flights flights;
  private final Setup setup;
  private final Instant started;

  public Demands(StationState state) {
    this.flights = state.flights();
    this.setup = state.requireSetup();
    this.started = Objects.requireNonNullElse(state.time(StationState.Time.STARTED), Instant.EPOCH);
  }

  /** What a flight needs now: nothing if it is served, gone, not ours, or has no time yet. */
  public @Nullable Demand open(@Nullable Flight flight, Instant now) {
    if (flight == null
        || flight.served()
        || departed(flight)
        || flight.facts().currentStatus() != FlightStatus.OPERATING
        || !setup.serves(flight.leg().airline())) {
      return null;
    }
    Demand demand = of(flight);
    // What was over before the station first ran was somebody else's to serve.
    Instant over = Collections.max(List.of(now.minus(GIVE_UP_AFTER), started));
    return demand == null
            || (demand.window().hardLatestFinish().isBefore(over)
                && demand.window().earliestStart().isBefore(over))
        ? null
        : demand;
  }

  /** All that a station which has not run yet has to do, by earliest start. */
  public List<Demand> ahead() {
    return flights.values().stream()
        .flatMap(flight -> Stream.ofNullable(open(flight, Instant.EPOCH)))
        .sorted(Comparator.comparing(demand -> demand.window().earliestStart()))
        .toList();
  }

  /** Whether a flight needs nothing now only because it has waited too long. */
  public boolean givenUp(@Nullable Flight flight, Instant now) {
    return open(flight, now) == null && open(flight, started) != null;
  }

  /** What a flight needs or needed, if any time of it is known. */
  public @Nullable Demand of(Flight flight) {
    FlightFacts facts = flight.facts();
    HandlingRule rule = setup.ruleFor(Stamped.valueOf(facts.aircraftType()));
    TaskWindow window = window(flight, rule);
    if (window == null) {
      return null;
    }
    int connecting = Objects.requireNonNullElse(Stamped.valueOf(facts.connectingPassengers()), 0);
    double weight =
        Objects.requireNonNullElse(
            Stamped.valueOf(facts.weight()),
            Math.min(MOST_WEIGHT, rule.weight() * (1 + connecting / PASSENGERS_PER_WEIGHT)));
    List<HandlingMode> own =
        Stamped.listOf(facts.modes()).stream()
            .filter(mode -> setup.formation(mode.formation()) != null)
            .toList();
    return new Demand(
        flight.id(),
        flight.leg().label(),
        flight.leg().direction(),
        Stamped.valueOf(facts.stand()),
        window,
        weight,
        own.isEmpty() ? rule.modes() : own);
  }

  public static boolean departed(Flight flight) {
    return flight.leg().direction() == Direction.DEPARTURE
        && Stamped.valueOf(flight.facts().actual()) != null;
  }

  private @Nullable TaskWindow window(Flight flight, HandlingRule rule) {
    TaskWindow own = Stamped.valueOf(flight.facts().window());
    Instant time = flight.facts().bestTime();
    if (own != null || time == null) {
      return own;
    }
    if (flight.leg().direction() == Direction.ARRIVAL) {
      Instant due = time.plus(rule.window());
      return new TaskWindow(time, due, due.plus(rule.grace()));
    }
    Instant due = time.minus(rule.margin());
    Instant start = due.minus(rule.window());
    Instant aircraftIn = aircraftIn(flight);
    // An inbound leg that comes days later is not this departure's aircraft.
    if (aircraftIn != null
        && aircraftIn.isAfter(start)
        && Duration.between(due, aircraftIn).toDays() < 2) {
      start = aircraftIn;
    }
    return new TaskWindow(start, due, due.plus(rule.grace()));
  }

  private @Nullable Instant aircraftIn(Flight departure) {
    Leg inbound = Stamped.valueOf(departure.facts().inbound());
    if (inbound == null) {
      return null;
    }
    List<Flight> known = flights.matching(inbound, null);
    if (known.isEmpty()) {
      return inbound.scheduled();
    }
    FlightFacts facts = known.get(0).facts();
    return facts.currentStatus() == FlightStatus.OPERATING ? facts.bestTime() : null;
  }
}
