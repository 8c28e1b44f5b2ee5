package io.ramplan.stream;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.SetupPart.Stand;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.travel.Observation;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/**
 * Two arrivals at minute 30, ZZ 1 at a near stand and ZZ 2 at a far one, with a full team for each.
 * The clock stands at minute 0 until a test moves it, and both teams are told at once.
 */
public record TinyStation(String code) {
  private static final Instant START = Instant.parse("2026-05-04T06:00:00Z");

  public static Instant minute(int minute) {
    return START.plus(Duration.ofMinutes(minute));
  }

  public List<Event> opening() {
    PlanningSettings planning =
        PlanningSettings.builder()
            .step(Duration.ofMinutes(1))
            .notice(Duration.ofMinutes(60))
            .horizon(Duration.ofMinutes(60))
            .replanEvery(Duration.ofMinutes(60))
            .refitEvery(Duration.ofMinutes(1))
            .timeLimit(Duration.ofSeconds(30))
            .build();
    StationProfile profile =
        StationProfile.standard(
            ZoneId.of("Europe/Berlin"), StationProfile.Clock.EVENTS, "depot", planning);
    List<Stand> stands =
        List.of(
            new Stand("depot", 0, 0, ""),
            new Stand("near", 200, 0, ""),
            new Stand("far", 0, 900, ""),
            new Stand("remote", 1500, 0, ""));
    List<Event> events = new ArrayList<>(List.of(SetupPart.whole(code, START, 1, profile, stands)));
    for (int worker = 1; worker <= 8; worker++) {
      List<Period> shift = List.of(new Period(minute(-60), minute(420)));
      events.add(
          new CrewUpdate(code, START, "W00" + worker, worker <= 4 ? "3" : "4", shift, null, null));
    }
    events.add(flight(1, "near"));
    events.add(flight(2, "far"));
    events.add(new ClockTick(code, START));
    return events;
  }

  /** The opening, and then the kinds of event that it lacks. */
  public List<Event> oneOfEachKind() {
    List<Event> events = new ArrayList<>(opening());
    events.add(gateChange(1, "far"));
    events.add(
        new TravelObservation(
            code, minute(9), Observation.of("near", "far", minute(1), minute(9))));
    events.add(Progress.onTask(code, minute(5), "T1", Progress.Kind.STARTED, "ZZ1"));
    events.add(DispatcherOverride.closeRamp(code, minute(5), minute(25), "lightning"));
    return events;
  }

  public FlightUpdate flight(int number, String stand) {
    return FlightUpdate.of(code, START, leg(number)).aircraftType("320").stand(stand).build();
  }

  /** Longer delays are later news. */
  public FlightUpdate delay(int number, int minutes) {
    return FlightUpdate.of(code, START.plusMillis(minutes), leg(number))
        .estimated(minute(30 + minutes))
        .build();
  }

  public GateChange gateChange(int number, String stand) {
    return new GateChange(code, START.plusMillis(1), leg(number), stand);
  }

  private static Leg leg(int number) {
    return Leg.scheduledAt("ZZ", number, Direction.ARRIVAL, "OSL", minute(30));
  }
}
