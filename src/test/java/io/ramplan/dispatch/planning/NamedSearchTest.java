package io.ramplan.dispatch.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.HorizonCutter;
import io.ramplan.dispatch.state.MemoryStore;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.simulation.DayFlight;
import io.ramplan.simulation.SyntheticApron;
import io.ramplan.simulation.SyntheticFlights;
import io.ramplan.simulation.SyntheticRoster;
import io.ramplan.solver.problem.Budget;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A busy hour in which the early shift takes its breaks. Every named plan is a verified one. */
class NamedSearchTest {
  private static final ZonedDateTime MIDNIGHT =
      ZonedDateTime.of(2025, 6, 2, 0, 0, 0, 0, ZoneOffset.UTC);
  private static final Instant NOW = MIDNIGHT.plusHours(8).toInstant();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void improvesOnInsertionAndRepeatsItself(int seed) {
    Horizon horizon = horizon(25, seed);
    NamedPlan inserted = Repair.best(horizon, List.of());
    NamedPlan improved = NamedSearch.improve(horizon, inserted, work(50));

    assertThat(improved.total()).isLessThan(0.9 * inserted.total());
    assertThat(improved.unassigned()).isEmpty();
    assertThat(NamedSearch.improve(horizon, inserted, work(50)).plan()).isEqualTo(improved.plan());
    assertThat(Repair.best(horizon, improved.proposals(horizon)).total())
        .as("nothing is lost when it is adopted")
        .isLessThanOrEqualTo(improved.total() + 1e-6);
  }

  @Test
  void aCrowdedHorizonGetsAWholePlanWithNoTimeAtAll() {
    Horizon horizon = horizon(95, 1);
    NamedPlan plan = Repair.best(horizon, new SolverPlanner().plan(horizon, () -> true).tours());

    assertThat(horizon.instance().tasks()).hasSizeGreaterThan(100);
    assertThat(plan.unassigned()).isEmpty();
  }

  @Test
  void aTaskThatWillProbablyBeOnTimeCostsLessThanALostOne() {
    Tariff tariff = new Tariff(horizon(1, 1));
    // The breach price is 100, and a fifth of it is paid for any risk: 2 * (20 + 80 * 0.25).
    assertThat(tariff.risk(2, 0.75)).isCloseTo(80, offset(1e-9));
    assertThat(tariff.risk(2, 0)).isEqualTo(200);
  }

  private static Budget work(long units) {
    return Budget.of(Duration.ofHours(1), units, () -> false);
  }

  private static Horizon horizon(int arrivals, int seed) {
    List<String> stands = SyntheticApron.standNames(48);
    StationProfile profile =
        StationProfile.standard(
            ZoneOffset.UTC,
            StationProfile.Clock.EVENTS,
            SyntheticApron.DEPOT,
            PlanningSettings.DEFAULT);
    List<Event> events =
        new ArrayList<>(SyntheticRoster.of("S", MIDNIGHT, 1, arrivals < 50 ? 140 : 400, NOW));
    events.add(
        SetupPart.whole("S", NOW, 1, profile, new SyntheticApron(stands, ZoneOffset.UTC).places()));
    Period hour = new Period(NOW.plusSeconds(600), NOW.plusSeconds(3300));
    for (DayFlight flight :
        SyntheticFlights.turnarounds(hour, arrivals, stands, new SplittableRandom(seed))) {
      events.add(
          FlightUpdate.of("S", NOW, flight.leg())
              .aircraftType(flight.aircraftType())
              .stand(flight.stand())
              .build());
    }
    events.add(new ClockTick("S", NOW));
    MemoryStore store = new MemoryStore();
    new Driver("S", store, new SolverPlanner()).apply(events);
    return new HorizonCutter(new StationState("S", store), UnaryOperator.identity()).cut(NOW);
  }
}
