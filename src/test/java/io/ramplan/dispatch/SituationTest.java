package io.ramplan.dispatch;

import static io.ramplan.dispatch.Ramp.arrival;
import static io.ramplan.dispatch.Ramp.at;
import static io.ramplan.dispatch.Ramp.period;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.output.PlannedFlight;
import io.ramplan.dispatch.output.RosteredWorker;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.state.MemoryStore;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a plan says of the flights and people that it was made from. */
class SituationTest {
  private final Leg leg = arrival(1, "10:10");

  @Test
  void aPinOrAnAbsenceIsPublishedThoughNoTourChanges() {
    Ramp ramp = new Ramp("3", "3", "5");
    ramp.send(
        ramp.update(leg).aircraftType("320").stand("A").target(at("10:12")).build(),
        ramp.worker("late", "3", "14:00", "20:00"));
    StationPlan before = ramp.plan();

    ramp.send(DispatcherOverride.pin(Ramp.ID, ramp.stamp(), Ramp.task(leg), "T1"));
    PlannedFlight flight = ramp.plan().situation().flights().get(0);
    assertThat(flight.pinnedTo()).isEqualTo("T1");
    assertThat(flight.time()).isEqualTo(at("10:12"));
    assertThat(flight.basis()).isEqualTo(PlannedFlight.Basis.TARGET);

    ramp.send(CrewUpdate.absence(Ramp.ID, ramp.stamp(), "W3", period("18:00", "19:00")));
    List<RosteredWorker> workers = ramp.plan().situation().workers();
    assertThat(workers).extracting(RosteredWorker::id).containsExactly("W1", "W2", "W3");
    assertThat(workers.get(2).absences()).containsExactly(period("18:00", "19:00"));
    assertThat(ramp.plan().tours()).isEqualTo(before.tours());
  }

  @Test
  void aQuietStationOnTheWallClockRenewsItsPlanBeforeItIsStale() {
    Station station = new Station(Ramp.ID, new MemoryStore());
    Instant start = at("10:00");
    station.apply(Ramp.setup(Ramp.settings().build(), StationProfile.Clock.WALL), start);

    for (int minute = 1; minute <= 60; minute++) {
      Instant now = start.plusSeconds(60L * minute);
      station.plan().ifPresent(plan -> assertThat(plan.situation().staleAfter()).isAfter(now));
      station.nextSolve(now).ifPresent(job -> station.adopt(job.run(() -> false), now));
    }

    assertThat(station.plan().orElseThrow().version()).as("one every 4 minutes").isEqualTo(15);
  }
}
