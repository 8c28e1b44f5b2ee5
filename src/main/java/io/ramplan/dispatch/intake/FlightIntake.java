package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.horizon.Grid;
import io.ramplan.dispatch.horizon.HorizonCutter;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Cause;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.FlightFacts;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Merges news into a flight's entry. Most news moves nothing on the planning grid, or nothing
 * within the horizon, and calls for no plan.
 *
 * @param now null while the station has no time, as before its set-up
 */
public record FlightIntake(StationState state, @Nullable Instant now, Instant wall) {
  private static final long FARTHEST_DAYS = 400;
  private static final Comparator<Flight> BEST_KNOWN_FIRST =
      Comparator.comparing((Flight flight) -> flight.work() == null)
          .thenComparing(flight -> flight.facts().bestTime() == null);

  public void apply(GateChange change) {
    apply(
        FlightUpdate.of(change.station(), change.at(), change.leg()).stand(change.stand()).build());
  }

  public void apply(FlightUpdate update) {
    FlightFacts news = FlightFacts.of(update);
    check(update, news);
    List<Flight> known = new ArrayList<>(state.flights().matching(update.leg(), news.bestTime()));
    known.sort(BEST_KNOWN_FIRST.thenComparing(flight -> !isTold(flight)));
    List<Flight> duplicates = known.subList(Math.min(1, known.size()), known.size());
    Flight merged =
        known.isEmpty()
            ? new Flight(state.flights().newId(update.leg()), update.leg(), news, null, null)
            : merge(known.get(0), update.leg(), news);
    for (Flight duplicate : duplicates) {
      merged =
          merge(merged, duplicate.leg(), duplicate.facts())
              .withPin(Stamped.newest(merged.pin(), duplicate.pin()));
    }
    Map<String, Optional<Demand>> before = affected(merged, known);
    state.flights().put(merged);
    duplicates.forEach(state.flights()::remove);
    if (now != null) {
      state.advance(StationState.Time.FLIGHT_NEWS, now.truncatedTo(ChronoUnit.MINUTES));
      for (Map.Entry<String, Optional<Demand>> entry : before.entrySet()) {
        noteIfMoved(entry.getKey(), entry.getValue().orElse(null), merged, now);
      }
    }
  }

  private boolean isTold(Flight flight) {
    return state.activeTeams().stream()
        .flatMap(team -> team.told().stops().stream())
        .anyMatch(stop -> stop.task().equals(flight.id()));
  }

  private void check(FlightUpdate update, FlightFacts news) {
    Instant time = news.lastRelevant();
    if (Duration.between(update.at(), time).toDays() > FARTHEST_DAYS) {
      throw new RefusedEventException(
          "absurd",
          "flight %s has the time %s, more than %d days ahead"
              .formatted(update.leg().label(), time, FARTHEST_DAYS));
    }
    Setup setup = state.setup();
    for (HandlingMode mode : Stamped.listOf(news.modes())) {
      if (setup != null && setup.formation(mode.formation()) == null) {
        throw new RefusedEventException(
            "unknown",
            "flight %s names the formation %s, which is not among %s"
                .formatted(
                    update.leg().label(), mode.formation(), setup.profile().formations().keySet()));
      }
    }
  }

  private static Flight merge(Flight flight, Leg other, FlightFacts news) {
    FlightFacts facts = flight.facts().merge(news);
    Leg leg = flight.leg();
    boolean guessed = news.bestTime() == null && other.feedId() == null;
    Leg both =
        other.equals(leg) && Objects.equals(leg.scheduled(), Stamped.valueOf(facts.scheduled()))
            ? leg
            : new Leg(
                leg.airline(),
                leg.number(),
                leg.suffix(),
                leg.direction(),
                leg.otherAirport(),
                leg.originDate() != null || guessed ? leg.originDate() : other.originDate(),
                Stamped.valueOf(facts.scheduled()),
                leg.feedId() != null ? leg.feedId() : other.feedId());
    return new Flight(flight.id(), both, facts, flight.pin(), flight.work());
  }

  /** What this flight, and any departure that waits for its aircraft, needed before the news. */
  private Map<String, Optional<Demand>> affected(Flight merged, List<Flight> known) {
    Map<String, Optional<Demand>> before = new LinkedHashMap<>();
    if (now == null) {
      return before;
    }
    Demands demands = new Demands(state);
    before.put(merged.id(), Optional.empty());
    List<Flight> flights = new ArrayList<>(known);
    if (merged.leg().direction() == Direction.ARRIVAL
        && (known.isEmpty() || movesAircraft(known.get(0).facts(), merged.facts()))) {
      flights.addAll(state.flights().waitingFor(merged.leg()));
    }
    for (Flight flight : flights) {
      before.put(flight.id(), Optional.ofNullable(demands.open(flight, now)));
    }
    return before;
  }

  private static boolean movesAircraft(FlightFacts before, FlightFacts after) {
    return !Objects.equals(before.bestTime(), after.bestTime())
        || before.currentStatus() != after.currentStatus();
  }

  private static boolean inReach(@Nullable Demand demand, Setup setup, Instant time) {
    return demand != null && HorizonCutter.inReach(demand, setup, time);
  }

  private void noteIfMoved(String id, @Nullable Demand before, Flight source, Instant time) {
    Setup setup = state.requireSetup();
    Flight flight = state.flights().get(id);
    Demand after = new Demands(state).open(flight, time);
    if (!inReach(before, setup, time) && !inReach(after, setup, time)) {
      return;
    }
    Grid grid = Grid.around(time, setup.planning().step());
    if (before != null
        && after != null
        && before.toTask(grid, setup).equals(after.toTask(grid, setup))) {
      return;
    }
    String words =
        flight == null || id.equals(source.id())
            ? FlightNews.words(source, before, after)
            : flight.leg().label() + " depends on its aircraft, and " + FlightNews.timing(source);
    new Backlog(state).note(Cause.task(id), words, wall);
  }
}
