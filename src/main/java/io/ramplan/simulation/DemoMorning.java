package io.ramplan.simulation;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.travel.Observation;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A synthetic hub morning with delays, gate changes, a cancellation, absences and worsening
 * traffic. Its station's clock is driven by events, and its plans are taken to run as published.
 */
public final class DemoMorning {
  public static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
  public static final Instant START = LocalDateTime.of(2025, 6, 2, 6, 0).atZone(ZONE).toInstant();

  /** By then every flight has been handled. */
  public static final Instant END = START.plus(Duration.ofMinutes(400));

  private static final int TURNAROUNDS = 40;
  private static final int WORKERS = 54;
  private static final int BUSY_MINUTES = 240;
  private static final int TRAFFIC_WORSENS = 24;
  private static final int CALL_AWAY = 18;
  private static final int CALLED_AWAY = 19;
  private static final double SLOWDOWN = 1.5;

  private final String station;
  private final SplittableRandom random;
  private final List<String> stands = SyntheticApron.standNames(48);
  private final SyntheticApron apron = new SyntheticApron(stands, ZONE);
  private final List<DayFlight> flights;
  private final List<DayFlight> undisturbed;

  private DemoMorning(String station, long seed) {
    this.station = station;
    this.random = new SplittableRandom(seed);
    this.flights =
        SyntheticFlights.turnarounds(
            new Period(minute(12), minute(BUSY_MINUTES - 30)), TURNAROUNDS, stands, random);
    this.undisturbed = new ArrayList<>(flights);
  }

  /** The morning's cues in order. The first, at {@link #START}, sets the station up. */
  public static List<Cue> script(String station, long seed) {
    return new DemoMorning(station, seed).cues();
  }

  private List<Cue> cues() {
    List<Cue> cues = new ArrayList<>(List.of(opening()));
    for (int minute = 2; minute < BUSY_MINUTES; minute += 2) {
      cues.add(traffic(minute));
      if (minute == CALL_AWAY) {
        cues.add(callAway(minute(minute)));
      }
      if (minute % 6 == 4) {
        disruption(minute / 6, minute(minute)).ifPresent(cues::add);
      }
    }
    return cues;
  }

  private Cue opening() {
    PlanningSettings planning =
        PlanningSettings.builder()
            .assumeProgress(true)
            .notice(Duration.ofMinutes(20))
            .coalesce(Duration.ofMillis(100))
            .build();
    List<Event> events = new ArrayList<>();
    events.add(
        SetupPart.whole(
            station,
            START,
            1,
            StationProfile.standard(
                ZONE, StationProfile.Clock.EVENTS, SyntheticApron.DEPOT, planning),
            apron.places()));
    for (int index = 0; index < WORKERS; index++) {
      events.add(
          new CrewUpdate(
              station,
              START,
              worker(index),
              SyntheticRoster.level(index),
              List.of(new Period(START, END)),
              List.of(),
              List.of()));
    }
    for (DayFlight flight : flights) {
      events.add(
          update(flight, START)
              .aircraftType(Objects.requireNonNull(flight.aircraftType()))
              .stand(flight.stand())
              .inbound(flight.inbound())
              .build());
    }
    return new Cue(
        START,
        events,
        "A synthetic morning begins, with %d flights and %d workers"
            .formatted(flights.size(), WORKERS));
  }

  private Cue traffic(int minute) {
    List<Event> trips = new ArrayList<>();
    for (int trip = 0; trip < 6; trip++) {
      String stand = stands.get(random.nextInt(stands.size()));
      Instant arrived = minute(minute).minusSeconds(15L * trip);
      Duration drive =
          apron.drive(
              SyntheticApron.DEPOT,
              stand,
              arrived,
              minute >= TRAFFIC_WORSENS ? SLOWDOWN : 1,
              random);
      trips.add(
          new TravelObservation(
              station,
              arrived,
              Observation.of(SyntheticApron.DEPOT, stand, arrived.minus(drive), arrived)));
    }
    return new Cue(
        minute(minute),
        trips,
        minute == TRAFFIC_WORSENS
            ? "Traffic on the apron worsens: drives take half as long again"
            : null);
  }

  /** Strikes a flight whose team has just been told of it, so that there is something to see. */
  private Optional<Cue> disruption(int index, Instant at) {
    if (index == 5) {
      return Optional.of(
          new Cue(
              at,
              List.of(CrewUpdate.absence(station, at, worker(0), new Period(at, END))),
              worker(0) + " reports sick"));
    }
    Optional<DayFlight> next =
        undisturbed.stream()
            .filter(
                flight ->
                    flight.inbound() == null
                        && flight.scheduled().isAfter(at.plus(Duration.ofMinutes(12))))
            .min(Comparator.comparing(DayFlight::scheduled));
    next.ifPresent(undisturbed::remove);
    return next.map(
        flight ->
            index == 2
                ? cancellation(flight, at)
                : index % 2 == 0 ? delay(flight, at) : gateChange(flight, at));
  }

  /** Leaves too few skilled people for a while, so that some tasks are at risk. */
  private Cue callAway(Instant at) {
    Period away = new Period(at.plus(Duration.ofMinutes(30)), at.plus(Duration.ofMinutes(80)));
    List<Event> events =
        IntStream.range(0, WORKERS)
            .filter(index -> !SyntheticRoster.level(index).equals(SyntheticRoster.level(0)))
            .limit(CALLED_AWAY)
            .<Event>mapToObj(index -> CrewUpdate.absence(station, at, worker(index), away))
            .toList();
    return new Cue(
        at,
        events,
        CALLED_AWAY + " skilled workers are lent to another terminal, in half an hour, for 50 min");
  }

  private Cue delay(DayFlight flight, Instant at) {
    int minutes = 15 + 5 * random.nextInt(3);
    Event late =
        update(flight, at).estimated(flight.scheduled().plus(Duration.ofMinutes(minutes))).build();
    return new Cue(at, List.of(late), flight.leg().label() + " is " + minutes + " min late");
  }

  private Cue gateChange(DayFlight flight, Instant at) {
    String stand =
        stands.get(
            (stands.indexOf(flight.stand()) + 1 + random.nextInt(stands.size() - 1))
                % stands.size());
    List<Event> events =
        turnaround(flight)
            .<Event>map(leg -> new GateChange(station, at, leg.leg(), stand))
            .toList();
    return new Cue(
        at,
        events,
        flight.leg().label() + " moves from stand " + flight.stand() + " to stand " + stand);
  }

  private Cue cancellation(DayFlight flight, Instant at) {
    List<Event> events =
        turnaround(flight)
            .<Event>map(leg -> update(leg, at).status(FlightStatus.CANCELLED).build())
            .toList();
    return new Cue(at, events, flight.leg().label() + " is cancelled, and its departure with it");
  }

  private Stream<DayFlight> turnaround(DayFlight arrival) {
    return flights.stream()
        .filter(flight -> flight.equals(arrival) || arrival.leg().equals(flight.inbound()));
  }

  private FlightUpdate.Builder update(DayFlight flight, Instant at) {
    return FlightUpdate.of(station, at, flight.leg());
  }

  private static String worker(int index) {
    return SyntheticRoster.id(index);
  }

  private static Instant minute(int minute) {
    return START.plus(Duration.ofMinutes(minute));
  }
}
