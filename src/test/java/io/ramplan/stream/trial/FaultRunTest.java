package io.ramplan.stream.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.events.DeadLetter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two instances and a broker, as processes, under a live feed and one fault after another. The
 * properties {@code faults} and {@code seed} choose the run; with 5 faults each kind comes once.
 */
@Tag("outside")
class FaultRunTest {
  private static final String SOLVE_STARTS = "a PLAN job starts";
  private static final String SOLVE_ENDS = "a PLAN job has ended";
  private static final List<String> PAIR = List.of("one", "other");
  private static final String THIRD = "third";

  private enum Fault {
    KILL_DURING_A_SOLVE,
    ZOMBIE,
    BROKER_RESTART,
    WIPED_STATE,
    JOIN_AND_LEAVE
  }

  private final int faults = Integer.getInteger("faults", Fault.values().length);
  private final long seed = Long.getLong("seed", 1);
  private final Random random = new Random(seed);
  private final DoubleSummaryStatistics takeovers = new DoubleSummaryStatistics();
  private Deployment deployment;
  private LiveFeed feed;
  private int killsInASolve;

  @Test
  void nothingIsLostOrToldTwice(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
      throws Exception {
    try (Deployment processes = new Deployment(folder, Child.SHORT_LIVED, 2)) {
      deployment = processes.with("RAMPLAN_LOG", "DEBUG");
      deployment.startBroker();
      deployment.cluster().createTopics();
      PAIR.forEach(deployment::start);
      try (LiveFeed live = new LiveFeed(deployment.cluster(), seed)) {
        feed = live;
        PAIR.forEach(deployment::url);
        awaitPlans();
        causeFaults();
        killDuringTheLastSolve();
        judge(feed.sent());
      }
    }
  }

  private void causeFaults() throws Exception {
    List<Fault> round = Arrays.asList(Fault.values());
    for (int done = 0; done < faults; done++) {
      if (done % round.size() == 0) {
        Collections.shuffle(round, random);
      }
      Fault fault = round.get(done % round.size());
      Thread.sleep(random.nextInt(500));
      long began = System.nanoTime();
      switch (fault) {
        case KILL_DURING_A_SOLVE -> killDuringASolve();
        case ZOMBIE -> pauseUntilTakenOver();
        case BROKER_RESTART -> restartBroker();
        case WIPED_STATE -> wipeState();
        case JOIN_AND_LEAVE -> joinAndLeave();
      }
      awaitPlans();
      System.out.printf("Fault %d, %s: over after %.1f s%n", done + 1, fault, secondsSince(began));
    }
  }

  private void killDuringASolve() throws Exception {
    String victim =
        nextToSolve(instance -> instance.handle().destroyForcibly()).get(3, TimeUnit.MINUTES);
    long killed = System.nanoTime();
    bury(victim);
    awaitPlans();
    takeovers.accept(secondsSince(killed));
    restart(victim);
  }

  private void pauseUntilTakenOver() throws Exception {
    String victim = nextToSolve(instance -> instance.signal("STOP")).get(3, TimeUnit.MINUTES);
    awaitPlans();
    Child zombie = deployment.instance(victim);
    int known = zombie.output().length();
    zombie.signal("CONT");
    waitUntil(() -> zombie.output().indexOf("Kafka Streams is RUNNING", known) >= 0);
  }

  private void restartBroker() {
    if (random.nextBoolean()) {
      deployment.broker().close();
    } else {
      deployment.broker().stop();
    }
    deployment.startBroker();
  }

  /** Both folders go, so that the state can come only from the changelog. */
  private void wipeState() throws IOException {
    for (String name : PAIR) {
      deployment.retire(name).stop();
      deployment.wipe(name);
    }
    PAIR.forEach(deployment::start);
    PAIR.forEach(deployment::url);
  }

  private void joinAndLeave() {
    restart(THIRD);
    awaitPlans();
    deployment.retire(THIRD).stop();
  }

  /** No later event can make up for a re-plan that is lost here. */
  private void killDuringTheLastSolve() throws Exception {
    feed.stop();
    awaitCurrentPlans();
    Future<String> victim = nextToSolve(instance -> instance.handle().destroyForcibly());
    feed.disturbAll();
    bury(victim.get(3, TimeUnit.MINUTES));
    awaitCurrentPlans();
    PAIR.stream().map(deployment::retire).filter(Objects::nonNull).forEach(Child::stop);
  }

  private void judge(List<Event> sent) {
    History history = new History(deployment.cluster());
    System.out.printf(
        "%d faults and a last kill; %d events, %d plans, %d assignments. Of %d kills, %d fell in a solve.%n"
            + "Every station had a new plan %.1f to %.1f s after a kill, %.1f s on average.%n",
        faults,
        sent.size(),
        history.all(StationPlan.class).size(),
        history.all(Assignment.class).size(),
        takeovers.getCount() + 1,
        killsInASolve,
        takeovers.getMin(),
        takeovers.getMax(),
        takeovers.getAverage());
    assertThat(history.all(Event.class))
        .as("each event reaches its station once, in order")
        .isEqualTo(sent.stream().sorted(Comparator.comparing(Event::station)).toList());
    assertThat(history.all(DeadLetter.class)).isEmpty();
    assertThat(history.all(Assignment.class)).anyMatch(told -> told.revision() > 1);
    assertThat(history.outOfSequence()).isEmpty();
    assertThat(history.auditFaults()).isEmpty();
  }

  /** Strikes the first instance that logs the start of a solve, and gives its name. */
  private Future<String> nextToSolve(Consumer<Child> strike) {
    AtomicBoolean struck = new AtomicBoolean();
    CompletableFuture<String> victim = new CompletableFuture<>();
    for (String name : PAIR) {
      Child instance = deployment.instance(name);
      instance.onLine(
          line -> {
            if (line.contains(SOLVE_STARTS) && !struck.getAndSet(true)) {
              strike.accept(instance);
              victim.complete(name);
            }
          });
    }
    return victim;
  }

  private void bury(String victim) {
    Child dead = deployment.retire(victim);
    dead.close();
    if (dead.output().lastIndexOf(SOLVE_STARTS) > dead.output().lastIndexOf(SOLVE_ENDS)) {
      killsInASolve++;
    }
  }

  private void restart(String name) {
    deployment.start(name);
    deployment.url(name);
  }

  private void awaitPlans() {
    Instant since = feed.now();
    waitUntil(() -> feed.allPlannedAfter(since));
  }

  private void awaitCurrentPlans() {
    await()
        .atMost(Child.PATIENCE)
        .failFast(deployment::requireAllAlive)
        .untilAsserted(() -> assertThat(feed.staleness()).isEmpty());
  }

  private void waitUntil(Callable<Boolean> condition) {
    await().atMost(Child.PATIENCE).failFast(deployment::requireAllAlive).until(condition);
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
