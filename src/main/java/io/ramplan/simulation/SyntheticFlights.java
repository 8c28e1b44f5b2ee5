package io.ramplan.simulation;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes up turnarounds of airlines that do not exist. */
public final class SyntheticFlights {
  private static final List<String> AIRLINES = List.of("XA", "XB", "XC");
  private static final List<String> AIRPORTS =
      List.of("AMS", "ATH", "BCN", "CPH", "DUB", "FCO", "HEL", "LIS", "OSL", "PRG", "VIE", "WAW");
  private static final Duration SHORTEST_TURN = Duration.ofMinutes(45);

  private SyntheticFlights() {}

  /** One aircraft in ten is a wide-body, three are small, and the rest are narrow-bodies. */
  public static String aircraftType(SplittableRandom random) {
    double draw = random.nextDouble();
    return draw < 0.1 ? "789" : draw < 0.4 ? "E90" : "320";
  }

  /** Aircraft that arrive evenly over a period, each at the next stand in turn, and leave again. */
  public static List<DayFlight> turnarounds(
      Period arrivals, int count, List<String> stands, SplittableRandom random) {
    List<DayFlight> flights = new ArrayList<>();
    double slot = Duration.between(arrivals.from(), arrivals.until()).toMinutes() / (double) count;
    for (int index = 0; index < count; index++) {
      String airline = AIRLINES.get(random.nextInt(AIRLINES.size()));
      String type = aircraftType(random);
      // A stride that shares no factor with a pier's size spreads neighbours in time over the
      // apron.
      String stand = stands.get(index * 7 % stands.size());
      Instant in =
          arrivals
              .from()
              .plus(Duration.ofMinutes(Math.round((index + random.nextDouble()) * slot)));
      Instant out =
          in.plus(Duration.ofMinutes((type.equals("789") ? 130 : 60) + 5L * random.nextInt(4)));
      Leg arrival =
          Leg.scheduledAt(
              airline,
              100 + 2 * index,
              Direction.ARRIVAL,
              AIRPORTS.get(random.nextInt(AIRPORTS.size())),
              in);
      Leg departure =
          Leg.scheduledAt(
              airline,
              101 + 2 * index,
              Direction.DEPARTURE,
              AIRPORTS.get(random.nextInt(AIRPORTS.size())),
              out);
      Instant finalIn = in.plus(Duration.ofMinutes(Math.round(random.nextExponential() * 14 - 8)));
      Instant ready = finalIn.plus(SHORTEST_TURN.multipliedBy(type.equals("789") ? 2 : 1));
      FlightStatus status =
          random.nextDouble() < 0.02 ? FlightStatus.CANCELLED : FlightStatus.OPERATING;
      flights.add(new DayFlight(arrival, "", finalIn, stand, status, type, null));
      flights.add(
          new DayFlight(
              departure, "", ready.isAfter(out) ? ready : out, stand, status, type, arrival));
    }
    return flights;
  }
}
