package io.ramplan.simulation.day;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.Job;
import io.ramplan.dispatch.JsonStore;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.planning.SolverPlanner;
import io.ramplan.simulation.DayFlight;
import io.ramplan.simulation.Draws;
import io.ramplan.simulation.SyntheticApron;
import io.ramplan.simulation.SyntheticFlights;
import io.ramplan.simulation.audit.Audit;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The audit as a property: whatever the order of events, with repeats, gaps, absences, pins,
 * closures, stale solves and restarts, nothing that goes out breaks a rule.
 */
class UnreliableFeedsTest {
  private static final ZonedDateTime MIDNIGHT =
      ZonedDateTime.of(2025, 6, 2, 0, 0, 0, 0, ZoneOffset.UTC);
  private static final String STATION = "P";
  private static final int WORKERS = 72;

  private final NavigableMap<Instant, List<Event>> inTransit = new TreeMap<>();
  private final Driver driver = new Driver(STATION, new JsonStore(), new SolverPlanner());
  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("ramplan.seeds", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theAuditFindsNoFault(int seed) {
    random = new Random(new Draws(seed).of("feeds").nextLong());
    Period morning =
        new Period(MIDNIGHT.plusHours(6).toInstant(), MIDNIGHT.plusHours(8).toInstant());
    List<DayFlight> flights =
        SyntheticFlights.turnarounds(
            morning, 8 + seed % 10, SyntheticApron.standNames(30), new SplittableRandom(seed));
    PlanningSettings settings =
        PlanningSettings.builder()
            .workLimit(3)
            .timeLimit(Duration.ofMinutes(5))
            .refitEvery(Duration.ofMinutes(40))
            .build();
    World world =
        new World(new Scenario(STATION, MIDNIGHT, 1, flights, WORKERS, seed, null), settings, true);

    int heard = 0;
    Optional<Job> running = Optional.empty();
    for (Instant now = morning.from().minusSeconds(3600);
        now.isBefore(morning.until().plusSeconds(3 * 3600));
        now = now.plusSeconds(30 + random.nextInt(150))) {
      for (Event event : world.advanceTo(now)) {
        transmit(event, now);
      }
      mishap(world, now);
      for (Event event : world.advanceTo(now)) {
        transmit(event, now);
      }
      deliver(now);
      running.ifPresent(this::finish);
      if (random.nextInt(20) == 0) {
        driver.restart();
      }
      driver.station().nextRefit(driver.later()).ifPresent(this::finish);
      running = driver.station().nextSolve(driver.later());
      if (running.isPresent() && random.nextInt(3) > 0) {
        finish(running.get());
        running = Optional.empty();
      }
      Driver.only(Output.class, driver.log().subList(heard, driver.log().size()))
          .forEach(world::hear);
      heard = driver.log().size();
    }

    Audit audit = new Audit();
    for (Object item : driver.log()) {
      if (item instanceof Event event) {
        audit.read(event);
      } else {
        audit.read((Output) item);
      }
    }
    assertThat(audit.faults()).isEmpty();
    Outcome outcome = world.outcome(settings.step());
    assertThat(outcome.unserved())
        .as("most of the work is done regardless")
        .isLessThanOrEqualTo(outcome.tasks() / 4);
  }

  private void finish(Job job) {
    boolean overruns = random.nextInt(15) == 0;
    Job.Result result =
        overruns ? job.failed(new IllegalStateException("it overran")) : job.run(() -> false);
    result
        .failure()
        .filter(failure -> !overruns)
        .ifPresent(
            failure -> {
              throw new AssertionError(failure);
            });
    driver.adopt(result);
  }

  /**
   * Loses, holds up or repeats an event. The set-up, the roster and the first listing get through.
   */
  private void transmit(Event event, Instant now) {
    boolean needed = event.at().isBefore(MIDNIGHT.toInstant());
    int copies = !needed && random.nextInt(15) == 0 ? 0 : random.nextInt(8) == 0 ? 2 : 1;
    for (int copy = 0; copy < copies; copy++) {
      inTransit
          .computeIfAbsent(
              now.plusSeconds(random.nextInt(5) == 0 ? random.nextInt(600) : 0),
              at -> new ArrayList<>())
          .add(event);
    }
  }

  private void deliver(Instant now) {
    List<Event> due =
        inTransit.headMap(now, true).values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    inTransit.headMap(now, true).clear();
    due.add(new ClockTick(STATION, now));
    Collections.shuffle(due, random);
    for (Event event : due) {
      try {
        driver.apply(List.of(event));
      } catch (RefusedEventException e) {
        assertThat(e.label()).as(e.getMessage()).isIn("repeat", "pin");
      }
    }
  }

  private void mishap(World world, Instant now) {
    List<PlannedTour> teams =
        driver.station().plan().stream()
            .flatMap(plan -> plan.tours().stream())
            .filter(tour -> tour.team() != null)
            .toList();
    if (teams.isEmpty()) {
      return;
    }
    PlannedTour tour = pick(teams);
    List<Stop> open =
        driver.plan().tours().stream().flatMap(each -> each.stopsAhead().stream()).toList();
    switch (random.nextInt(40)) {
      case 0, 1 ->
          world.sendOff(
              pick(tour.workers()), new Period(now, now.plusSeconds(600 + random.nextInt(3000))));
      case 2, 3, 4 -> {
        if (!open.isEmpty()) {
          world.report(DispatcherOverride.pin(STATION, now, pick(open).task(), tour.team()));
        }
      }
      case 5 -> world.report(Progress.of(STATION, now, tour.team(), Progress.Kind.DECLINED));
      case 6 ->
          world.closeRamp(now, random.nextBoolean() ? null : now.plusSeconds(600), "lightning");
      case 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18 -> world.openRamp(now);
      default -> {}
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
