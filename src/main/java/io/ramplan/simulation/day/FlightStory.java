package io.ramplan.simulation.day;

import io.ramplan.dispatch.event.DefaultHandling;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.model.Headcount;
import io.ramplan.simulation.DayFlight;
import io.ramplan.simulation.Draws;
import io.ramplan.simulation.SyntheticFlights;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One flight through its day: what is true, and what its feed says and when. Only the schedule and
 * the final time, stand and status are given. The estimates on the way there are made up, as are a
 * missing aircraft type, the hour of a cancellation, and one gate change in twelve flights.
 */
final class FlightStory {
  private static final Duration FIRST_ESTIMATE = Duration.ofHours(3);

  /** From this long before it, the final time is known: an approach, or the start of boarding. */
  private static final int ARRIVAL_SETTLES_MINUTES = 15;

  private static final int DEPARTURE_SETTLES_MINUTES = 35;

  private final DayFlight flight;
  private final Leg leg;
  private final String aircraftType;
  private final HandlingRule rule;
  private final NavigableMap<Instant, Instant> estimates = new TreeMap<>();
  private final Instant cancelledAt;
  private final Instant gateChangedAt;
  private final @Nullable String firstStand;
  private @Nullable FlightStory inbound;

  FlightStory(DayFlight flight, List<String> stands, Draws draws) {
    this.flight = flight;
    Leg given = flight.leg();
    String id = given.series() + "-" + flight.scheduled().toString().replaceAll("[-:]|:00Z", "");
    leg =
        new Leg(
            given.airline(),
            given.number(),
            given.suffix(),
            given.direction(),
            given.otherAirport(),
            null,
            given.scheduled(),
            id);
    SplittableRandom random = draws.of("flight", id);
    aircraftType =
        Objects.requireNonNullElse(flight.aircraftType(), SyntheticFlights.aircraftType(random));
    rule =
        DefaultHandling.RULES.stream()
            .filter(each -> each.aircraftTypes().contains(aircraftType))
            .findFirst()
            .orElse(DefaultHandling.RULES.get(0));
    cancelledAt = flight.scheduled().minus(Duration.ofMinutes(random.nextInt(20, 240)));
    gateChangedAt = opens(flight.finalTime()).minus(Duration.ofMinutes(random.nextInt(15, 90)));
    firstStand =
        !stands.isEmpty() && random.nextInt(12) == 0
            ? stands.get(random.nextInt(stands.size()))
            : flight.stand();
    if (operates()) {
      estimate(random);
    }
  }

  /** Each estimate is off by a share of the time still to go, and a delay is admitted gradually. */
  private void estimate(SplittableRandom random) {
    Instant truth = flight.finalTime();
    Instant settles =
        truth.minus(
            Duration.ofMinutes(arrives() ? ARRIVAL_SETTLES_MINUTES : DEPARTURE_SETTLES_MINUTES));
    Instant first = Collections.min(List.of(truth, flight.scheduled())).minus(FIRST_ESTIMATE);
    double delay = Duration.between(flight.scheduled(), truth).toMinutes();
    for (Instant at = first;
        at.isBefore(settles);
        at = at.plus(Duration.ofMinutes(random.nextInt(15, 40)))) {
      double toGo = Duration.between(at, settles).toMinutes();
      double hidden =
          Math.max(
              -toGo / 2,
              Math.min(toGo / 2, delay * toGo / Duration.between(first, settles).toMinutes()));
      estimates.put(
          at,
          truth.plus(Duration.ofMinutes(Math.round(0.08 * toGo * random.nextGaussian() - hidden))));
    }
    estimates.put(settles, truth);
  }

  /** What the feed says, in no particular order; without delays, only the schedule's changes. */
  List<Event> news(String station, boolean withDelays) {
    Instant listed =
        Collections.min(List.of(flight.scheduled(), flight.finalTime()))
            .minus(Duration.ofHours(12));
    List<Event> news = new ArrayList<>();
    news.add(
        FlightUpdate.of(
                station, Collections.min(List.of(listed, gateChangedAt.minusSeconds(60))), leg)
            .aircraftType(aircraftType)
            .stand(firstStand)
            .inbound(flight.inbound())
            .build());
    if (!operates()) {
      news.add(FlightUpdate.of(station, cancelledAt, leg).status(flight.status()).build());
    } else if (flight.stand() != null && !flight.stand().equals(firstStand)) {
      news.add(new GateChange(station, gateChangedAt, leg, flight.stand()));
    }
    if (withDelays && operates()) {
      estimates.forEach(
          (at, time) -> news.add(FlightUpdate.of(station, at, leg).estimated(time).build()));
      if (arrives()) {
        news.add(
            FlightUpdate.of(station, flight.finalTime(), leg).actual(flight.finalTime()).build());
      }
    }
    return news;
  }

  /** A departure leaves at its final time, or as soon after its loading as it can. */
  Optional<Event> offBlock(String station, Instant loaded) {
    Instant time = Collections.max(List.of(flight.finalTime(), loaded.plus(rule.margin())));
    return arrives()
        ? Optional.empty()
        : Optional.of(FlightUpdate.of(station, time, leg).actual(time).build());
  }

  void follows(FlightStory arrival) {
    inbound = arrival;
  }

  String id() {
    return Objects.requireNonNull(leg.feedId());
  }

  boolean operates() {
    return flight.status() == FlightStatus.OPERATING;
  }

  /** Whether a team at this stand could begin. Loading opens by the estimate of the moment. */
  boolean workable(@Nullable String stand, Instant now) {
    Instant opens = opens(arrives() ? flight.finalTime() : estimateAt(now));
    boolean aircraftIn =
        inbound == null || !inbound.operates() || !inbound.flight.finalTime().isAfter(now);
    return operates()
        && aircraftIn
        && !opens.isAfter(now)
        && (flight.stand() == null || Objects.equals(stand, standAt(now)));
  }

  /** Whether its time and stand, as the feed had them then, were to stay as they were. */
  boolean settledBy(Instant time) {
    return estimateAt(time).equals(flight.finalTime())
        && estimates.tailMap(time, false).values().stream().allMatch(flight.finalTime()::equals)
        && Objects.equals(standAt(time), flight.stand());
  }

  Instant due() {
    return opens(flight.finalTime()).plus(rule.window());
  }

  /** The model's cost of a finish, in steps, against the window of the final time. */
  double cost(Instant finish, Duration step) {
    Duration fastest =
        rule.modes().stream()
            .map(HandlingMode::duration)
            .min(Comparator.naturalOrder())
            .orElseThrow();
    double delay =
        Math.max(0, Duration.between(opens(flight.finalTime()).plus(fastest), finish).toSeconds())
            / (double) step.toSeconds();
    double late =
        Math.max(0, Duration.between(due(), finish).toSeconds()) / (double) step.toSeconds();
    return rule.weight() * (delay + late * late);
  }

  /** How long workers of these levels take, if they can do it at all. */
  Optional<Duration> workFor(List<String> levels) {
    Headcount workers = headcount(level -> Collections.frequency(levels, level));
    return rule.modes().stream()
        .filter(
            mode ->
                workers.covers(
                    headcount(
                        level ->
                            Objects.requireNonNull(DefaultHandling.FORMATIONS.get(mode.formation()))
                                .getOrDefault(level, 0))))
        .map(HandlingMode::duration)
        .min(Comparator.naturalOrder());
  }

  private static Headcount headcount(ToIntFunction<String> byLevel) {
    return Headcount.of(DefaultHandling.LEVELS.stream().mapToInt(byLevel).toArray());
  }

  private @Nullable String standAt(Instant time) {
    return time.isBefore(gateChangedAt) ? firstStand : flight.stand();
  }

  private Instant estimateAt(Instant time) {
    Map.Entry<Instant, Instant> latest = estimates.floorEntry(time);
    return latest == null ? flight.scheduled() : latest.getValue();
  }

  private Instant opens(Instant blockTime) {
    return arrives() ? blockTime : blockTime.minus(rule.margin()).minus(rule.window());
  }

  private boolean arrives() {
    return flight.leg().direction() == Direction.ARRIVAL;
  }
}
