package io.ramplan.stream.trial;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.simulation.DayFlight;
import io.ramplan.simulation.SyntheticApron;
import io.ramplan.simulation.SyntheticFlights;
import io.ramplan.simulation.SyntheticRoster;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A synthetic station in steady state, which knows what its plan should say. */
final class Airport {
  private static final Duration LENGTH = Duration.ofHours(20);
  private static final List<String> STANDS = SyntheticApron.standNames(48);
  private static final double WORKERS_PER_HOURLY_FLIGHT = 2.4;

  final String code;
  final Crews crews = new Crews();
  private final SplittableRandom random;
  private final Instant start;
  private final int flightsPerHour;
  private final Map<String, DayFlight> flights = new LinkedHashMap<>();
  private final Map<String, String> stands = new HashMap<>();
  private final Map<String, Instant> estimates = new HashMap<>();
  private Instant lastNews;
  private String lastDisturbed;
  private volatile StationPlan plan;

  Airport(String code, Instant start, int flightsPerHour, long seed) {
    this.code = code;
    this.random = new SplittableRandom(seed);
    this.start = start;
    this.lastNews = start;
    this.flightsPerHour = flightsPerHour;
    Instant first = start.truncatedTo(ChronoUnit.MINUTES).minus(Duration.ofHours(2));
    int turnarounds = (int) LENGTH.toHours() * flightsPerHour / 2;
    for (DayFlight flight :
        SyntheticFlights.turnarounds(
            new Period(first, first.plus(LENGTH)), turnarounds, STANDS, random)) {
      // Work that would be under way at the start is left out.
      if (flight.scheduled().isAfter(start.plus(Duration.ofMinutes(isArrival(flight) ? 8 : 50)))) {
        flights.put(
            flight.leg().series() + "-" + LocalDate.ofInstant(flight.scheduled(), ZoneOffset.UTC),
            flight);
      }
    }
  }

  List<Event> opening(StationProfile.Clock clock, PlanningSettings planning) {
    StationProfile profile =
        StationProfile.standard(ZoneOffset.UTC, clock, SyntheticApron.DEPOT, planning);
    List<Event> events = new ArrayList<>();
    for (int index = 0; index < WORKERS_PER_HOURLY_FLIGHT * flightsPerHour; index++) {
      List<Period> shift = List.of(new Period(start, start.plus(LENGTH)));
      events.add(
          new CrewUpdate(
              code,
              start,
              SyntheticRoster.id(index),
              SyntheticRoster.level(index),
              shift,
              null,
              null));
    }
    for (DayFlight flight : flights.values()) {
      events.add(
          FlightUpdate.of(code, start, flight.leg())
              .aircraftType(flight.aircraftType())
              .stand(flight.stand())
              .inbound(flight.inbound())
              .build());
    }
    events.add(
        SetupPart.whole(
            code, start, 1, profile, new SyntheticApron(STANDS, ZoneOffset.UTC).places()));
    return events;
  }

  void hear(Output output) {
    if (output instanceof StationPlan published) {
      plan = published;
    } else if (output instanceof Assignment told) {
      crews.hear(told);
    }
  }

  StationPlan plan() {
    return plan;
  }

  /** A new stand or time for an arrival of the next 40 minutes. */
  Event disturb(Instant now) {
    List<String> soon =
        arrivals(flights.keySet())
            .filter(task -> flights.get(task).scheduled().isAfter(now))
            .takeWhile(task -> flights.get(task).scheduled().isBefore(now.plusSeconds(2400)))
            .toList();
    String task = soon.get(random.nextInt(soon.size()));
    if (random.nextBoolean()) {
      return delay(task, now);
    }
    String old = stands.getOrDefault(task, flights.get(task).stand());
    stands.put(task, STANDS.get((STANDS.indexOf(old) + 1 + random.nextInt(6)) % STANDS.size()));
    lastDisturbed = task;
    return new GateChange(code, stamp(now), flights.get(task).leg(), stands.get(task));
  }

  /** Delays the next arrival or ends its delay, whichever is new. */
  FlightUpdate moveTheNextArrival(Instant now) {
    return delay(arrivals(flights.keySet()).findFirst().orElseThrow(), now);
  }

  /** A delay, or the end of one, for an arrival that a team has been told of. */
  Optional<FlightUpdate> delayAToldArrival(Instant now) {
    List<String> told = arrivals(crews.tasksAhead()).toList();
    return told.isEmpty()
        ? Optional.empty()
        : Optional.of(delay(told.get(random.nextInt(told.size())), now));
  }

  boolean isUpToDate() {
    return staleness().isEmpty();
  }

  /** Each stand and time that was sent, and that the latest plan does not hold. */
  List<String> staleness() {
    if (plan == null) {
      return List.of(code + " has no plan");
    }
    List<Stop> stops = plan.tours().stream().flatMap(tour -> tour.stops().stream()).toList();
    List<String> faults = new ArrayList<>();
    // A team that began a task as its cancellation was on the way is in no plan.
    if (lastDisturbed != null
        && !crews.hasBegun(lastDisturbed)
        && stops.stream().noneMatch(stop -> stop.task().equals(lastDisturbed))) {
      faults.add("lacks " + lastDisturbed);
    }
    for (Stop stop : stops) {
      String stand = stands.getOrDefault(stop.task(), flights.get(stop.task()).stand());
      Instant time = estimates.getOrDefault(stop.task(), stop.earliestStart());
      if (stop.state() == Stop.State.PLANNED
          && !(stand.equals(stop.stand()) && time.equals(stop.earliestStart()))) {
        faults.add(
            "has %s at %s from %s, not at %s from %s"
                .formatted(stop.task(), stop.stand(), stop.earliestStart(), stand, time));
      }
    }
    return faults.stream().map(fault -> code + "'s plan " + plan.version() + " " + fault).toList();
  }

  /** On the planning grid, so that the plan must show the very time. */
  private FlightUpdate delay(String task, Instant now) {
    Leg leg = flights.get(task).leg();
    Instant onTime = Instant.ofEpochSecond(leg.scheduled().getEpochSecond() / 120 * 120);
    boolean late = estimates.getOrDefault(task, onTime).isAfter(onTime);
    estimates.put(task, onTime.plus(Duration.ofMinutes(late ? 0 : 12 + 2L * random.nextInt(3))));
    lastDisturbed = task;
    return FlightUpdate.of(code, stamp(now), leg).estimated(estimates.get(task)).build();
  }

  private Instant stamp(Instant now) {
    lastNews = Collections.max(List.of(lastNews.plusMillis(1), now.truncatedTo(ChronoUnit.MILLIS)));
    return lastNews;
  }

  private Stream<String> arrivals(Collection<String> tasks) {
    return tasks.stream().filter(task -> isArrival(flights.get(task)) && !crews.hasBegun(task));
  }

  private static boolean isArrival(DayFlight flight) {
    return flight.leg().direction() == Direction.ARRIVAL;
  }
}
