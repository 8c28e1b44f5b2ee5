package io.ramplan.stream.topology;

import static io.ramplan.stream.TinyStation.minute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.stream.TinyStation;
import io.ramplan.stream.broker.Topic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationProcessorTest {
  private final TinyStation station = new TinyStation("TST");
  private final HangingTimer timer = new HangingTimer();
  private final SimpleMeterRegistry registry = new SimpleMeterRegistry(SimpleConfig.DEFAULT, timer);
  @TempDir Path folder;
  private DrivenTopology topology;

  @BeforeEach
  void open() {
    topology = new DrivenTopology(folder.resolve("first"), registry);
    topology.send(station.opening());
  }

  @AfterEach
  void close() {
    timer.released.complete(null);
    topology.close();
  }

  @Test
  void aBurstIsOneSolveAndNoSecondRunsBesideIt() {
    assertThat(topology.jobs).isEmpty();
    topology.pass(Duration.ofSeconds(1));
    assertThat(topology.jobs).hasSize(1);

    for (int minutes = 1; minutes <= 10; minutes++) {
      topology.send(List.of(station.delay(1, minutes)));
      topology.pass(Duration.ofSeconds(1));
    }
    assertThat(topology.jobs).hasSize(1);

    // The answer is out of date when it comes, so it is checked against the latest delay.
    topology.solve();
    assertThat(topology.take(Topic.PLANS, StationPlan.class))
        .singleElement()
        .satisfies(plan -> assertThat(stopOf(plan, "ZZ 1").start()).isEqualTo(minute(40)));
  }

  @Test
  void aNewOwnerDoesNothingUntilItHasConsumedARecord() {
    restart(topology.stored());
    Map<String, byte[]> before = topology.stored();

    topology.pass(Duration.ofSeconds(1));
    topology.pass(Duration.ofSeconds(1));
    assertThat(topology.wakeUps).hasSize(1);
    topology.pass(Duration.ofSeconds(10));
    assertThat(topology.wakeUps).hasSize(2);
    assertThat(topology.jobs).isEmpty();
    assertThat(topology.stored()).usingRecursiveComparison().isEqualTo(before);

    topology.pipe(Topic.BY_STATION, null);
    topology.solve();
    assertThat(topology.take(Topic.ASSIGNMENTS, Assignment.class)).hasSize(2);
  }

  @Test
  void aSolveThatHangsIsGivenUpAndAPlanStillGoesOut() {
    topology.solve();
    topology.take(Topic.PLANS, StationPlan.class);
    topology.send(List.of(station.delay(1, 10)));
    topology.pass(Duration.ofSeconds(1));
    timer.hang(topology.jobs.remove());

    topology.pass(Duration.ofSeconds(30));
    assertThat(topology.take(Topic.PLANS, StationPlan.class)).isEmpty();
    topology.pass(RunningJob.GRACE.plusSeconds(1));

    StationPlan repaired = topology.take(Topic.PLANS, StationPlan.class).get(0);
    assertThat(repaired.solverFailure()).contains("time limit");
    assertThat(stopOf(repaired, "ZZ 1").start()).isEqualTo(minute(40));
    assertThat(registry.get("ramplan.jobs.failed").tag("kind", "plan").counter().count())
        .isEqualTo(1);
  }

  @Test
  void aFaultInOneStationHoldsUpNoOtherAndIsTriedAgain() {
    topology.send(new TinyStation("ZZZ").opening());
    topology.refuseNextJob = true;

    topology.solve();
    assertThat(topology.take(Topic.PLANS, StationPlan.class))
        .map(StationPlan::station)
        .containsExactly("ZZZ");
    assertThat(registry.get("ramplan.steps.failed").counter().count()).isEqualTo(1);

    topology.pass(Duration.ofSeconds(5));
    topology.solve();
    assertThat(topology.take(Topic.PLANS, StationPlan.class))
        .map(StationPlan::station)
        .containsExactly("TST");
  }

  @Test
  void theAgeOfAPlanGrowsWhileItsStationKeepsFailing() {
    topology.solve();
    topology.send(List.of(station.delay(1, 10)));

    for (int attempt = 1; attempt <= 3; attempt++) {
      topology.refuseNextJob = true;
      topology.pass(Duration.ofMinutes(5));
    }

    assertThat(registry.get("ramplan.steps.failed").counter().count()).isEqualTo(3);
    assertThat(registry.get("ramplan.plan.age.seconds").gauge().value()).isEqualTo(900);
  }

  @Test
  void newsDoesNotEndTheSearchForARemedy() {
    topology.send(List.of(DispatcherOverride.closeRamp("TST", minute(0), minute(70), "lightning")));
    topology.solve();
    Runnable search = topology.jobs.remove();

    topology.send(List.of(station.gateChange(1, "far")));
    topology.solve();
    search.run();
    topology.pass(Duration.ofSeconds(1));

    assertThat(topology.take(Topic.ALERTS, Alert.class)).anyMatch(alert -> alert.remedy() != null);
  }

  @Test
  void aFlightIsOneEntryOfItsOwnStation() {
    Map<String, byte[]> before = topology.stored();

    topology.send(
        List.of(station.flight(3, "near"), station.delay(3, 5), station.gateChange(3, "far")));

    assertThat(topology.stored().keySet())
        .filteredOn(key -> !before.containsKey(key) && key.contains("/flights/"))
        .singleElement()
        .satisfies(key -> assertThat(key).startsWith("TST/flights/ZZ3"));
  }

  @Test
  void aFeedsSilenceIsMeasuredAcrossATakeover() {
    topology.solve();
    restart(topology.stored());
    topology.pass(Duration.ofMinutes(10));
    topology.pipe(Topic.BY_STATION, null);
    topology.pass(Duration.ofMinutes(5));
    assertThat(registry.get("ramplan.feed.age.seconds").tag("feed", "flight").gauge().value())
        .isEqualTo(900);

    topology.send(List.of(station.delay(1, 10)));
    assertThat(registry.get("ramplan.feed.age.seconds").tag("feed", "flight").gauge().value())
        .isZero();
  }

  @Test
  void anUnknownStoredFormatStopsTheService() {
    Map<String, byte[]> stored = topology.stored();
    stored.values().forEach(value -> value[0] = 99);
    restart(stored);
    topology.pipe(Topic.BY_STATION, null);

    assertThatThrownBy(() -> topology.pass(Duration.ofSeconds(1)))
        .hasStackTraceContaining("is stored in format 99");
  }

  private void restart(Map<String, byte[]> stored) {
    topology.close();
    topology = new DrivenTopology(folder.resolve("second"), registry);
    stored.forEach(topology.store()::put);
  }

  private static Stop stopOf(StationPlan plan, String flight) {
    return plan.tours().stream()
        .flatMap(tour -> tour.stops().stream())
        .filter(stop -> stop.flight().equals(flight))
        .findFirst()
        .orElseThrow();
  }

  /** A job's timer starts just after the job does, which makes it a place to hang one. */
  private static final class HangingTimer implements Clock {
    final CompletableFuture<Void> released = new CompletableFuture<>();
    private final CompletableFuture<Void> hanging = new CompletableFuture<>();
    private volatile Thread victim;

    void hang(Runnable job) {
      victim = new Thread(job);
      victim.start();
      hanging.join();
    }

    @Override
    public long wallTime() {
      return 0;
    }

    @Override
    public long monotonicTime() {
      if (Thread.currentThread() == victim) {
        hanging.complete(null);
        released.join();
      }
      return 0;
    }
  }
}
