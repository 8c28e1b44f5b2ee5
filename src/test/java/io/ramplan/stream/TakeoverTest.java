package io.ramplan.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.config.Settings;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Instances that stop, start and stall, on a real broker. */
class TakeoverTest {
  private final Settings settings = TestBroker.settings().set("threads.solvers", 1, "test");
  private final TinyStation station = new TinyStation("TST");
  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  @TempDir Path folder;

  @AfterEach
  void stopAll() throws Exception {
    while (!open.isEmpty()) {
      open.pop().close();
    }
  }

  @Test
  void aRestartKeepsThePlanEvenWithoutItsStateFolder() {
    Outside outside = outside();
    PlanningService first = start("kept");
    outside.open(station);
    outside.settle();
    List<Output> before = outside.all(Output.class, station);
    first.close();

    PlanningService second = start("kept");
    outside.settle();
    assertThat(outside.all(Output.class, station)).isEqualTo(before);
    second.close();

    start("empty");
    outside.send(List.of(station.delay(1, 10)));
    outside.waitUntil(() -> outside.assignments(station).size() > 2);
    outside.settle();
    assertThat(outside.plans(station)).extracting(StationPlan::version).containsExactly(1L, 2L);
    assertThat(outside.toTeamOf(station, "ZZ 2")).hasSize(1);
    List<Assignment> delayed = outside.toTeamOf(station, "ZZ 1");
    assertThat(delayed).extracting(Assignment::revision).containsExactly(1, 2);
    assertThat(delayed.get(1).team()).isEqualTo(delayed.get(0).team());
  }

  @Test
  void anInterruptedSolveIsPublishedOnceThoughAZombieWakesWithItsOwnAnswer() {
    Outside outside = outside();
    AtomicBoolean asked = new AtomicBoolean();
    PlanningService interrupted =
        start("first", new Monitor(), InstantSource.system(), pool -> job -> asked.set(true));
    outside.send(station.opening());
    await().atMost(Outside.PATIENCE).untilTrue(asked);
    interrupted.close();

    // With no new input, this instance solves again, and stalls just before it would publish.
    StallingClock clock = new StallingClock();
    Monitor zombie = new Monitor();
    settings.set("kafka.properties.max.poll.interval.ms", 6000, "test");
    start("zombie", zombie, clock, pool -> job -> pool.execute(() -> clock.stallAndRun(job)));
    open.push(clock::resume);
    await().atMost(Outside.PATIENCE).untilTrue(clock.stalled);
    settings.set("kafka.properties.max.poll.interval.ms", 300_000, "test");
    start("successor");
    outside.waitUntil(() -> outside.assignments(station).size() >= 2);

    clock.resume();
    await()
        .atMost(Outside.PATIENCE)
        .until(() -> zombie.scrape().contains("ramplan_plans_published_total 1"));
    outside.settle();
    outside.settle();

    assertThat(outside.plans(station)).extracting(StationPlan::version).containsExactly(1L);
    assertThat(outside.assignments(station)).hasSize(2);
    assertThat(zombie.isLive()).isTrue();
  }

  @Test
  void eventsReachTheirStationWhateverTheirKeyAndPartition() throws Exception {
    settings.set("kafka.partitions", 3, "test");
    Outside outside = outside();
    Cluster cluster = new Cluster(settings.config().kafka());
    start("only");
    List<Event> events = station.opening();
    try (Producer<String, byte[]> feed = cluster.producer()) {
      for (int index = 0; index < events.size(); index++) {
        String topic = cluster.name(Topic.inputs().get(index % Topic.inputs().size()));
        feed.send(
                new ProducerRecord<>(
                    topic,
                    index % 3,
                    index % 2 == 0 ? null : "key-" + index,
                    Wire.encode(events.get(index))))
            .get();
      }
    }

    outside.waitUntil(
        () ->
            outside.plans(station).stream()
                .anyMatch(
                    plan ->
                        plan.tours().stream().mapToInt(tour -> tour.stops().size()).sum() == 2));

    assertThat(outside.plans(station)).extracting(StationPlan::version).doesNotHaveDuplicates();
  }

  private Outside outside() {
    Outside outside = new Outside(new Cluster(settings.config().kafka()));
    open.push(outside);
    return outside;
  }

  private PlanningService start(String name) {
    return start(name, new Monitor(), InstantSource.system(), pool -> pool);
  }

  private PlanningService start(
      String name, Monitor monitor, InstantSource clock, UnaryOperator<Executor> jobs) {
    ServiceConfig config = settings.set("dataDir", folder.resolve(name), "test").config();
    PlanningService service =
        PlanningService.start(new Cluster(config.kafka()), config, monitor, clock, jobs);
    open.push(service);
    return service;
  }

  /** Holds up the stream thread, as a long pause would, from the start of its first job. */
  private static final class StallingClock implements InstantSource {
    final AtomicBoolean stalled = new AtomicBoolean();
    private final CompletableFuture<Void> resumed = new CompletableFuture<>();
    private volatile Thread solver;

    void stallAndRun(Runnable job) {
      solver = Thread.currentThread();
      await().atMost(Outside.PATIENCE).untilTrue(stalled);
      job.run();
    }

    void resume() {
      resumed.complete(null);
    }

    @Override
    public Instant instant() {
      if (solver != null && Thread.currentThread() != solver) {
        stalled.set(true);
        resumed.join();
      }
      return Instant.now();
    }
  }
}
