package io.ramplan.simulation;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.SetupPart.BinStart;
import io.ramplan.dispatch.event.SetupPart.GivenLeg;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TaskWindow;
import io.ramplan.dispatch.horizon.Grid;
import io.ramplan.model.Distribution;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.travel.TravelSettings;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An instance as a station's events. The horizon that the station cuts from them at {@link #start}
 * is that instance, with its ids, only on a grid that starts elsewhere.
 */
public final class InstanceReplay {
  private static final Instant STEP_ZERO = Instant.parse("2025-01-06T00:00:00Z");
  private static final Duration STEP = Duration.ofMinutes(2);
  private static final int PROBABILITIES_PER_PART = 20_000;
  private static final int LEGS_PER_PART = 4_000;

  /** Time enough for the latest tour of an overloaded instance to come home. */
  private static final int STEPS_AFTER = 240;

  private final Instance instance;
  private final List<String> levels;
  private final String station;
  private final Duration timeLimit;
  private final int lastStep;

  /** Prepares an instance whose workforce is constant and whose levels have these names. */
  public InstanceReplay(
      Instance instance, List<String> levels, String station, Duration timeLimit) {
    this.instance = instance;
    this.levels = List.copyOf(levels);
    this.station = station;
    this.timeLimit = timeLimit;
    this.lastStep =
        instance.tasks().stream()
                .mapToInt(Task::hardLatestFinish)
                .reduce(instance.horizonStart(), Math::max)
            + STEPS_AFTER;
  }

  /** The set-up, the roster and the flights, but no clock event. */
  public List<Event> events() {
    List<Event> events = new ArrayList<>(setup());
    Headcount workforce = instance.workforce().at(instance.horizonStart());
    int workers = 0;
    for (int level = 0; level < levels.size(); level++) {
      for (int worker = 0; worker < workforce.at(level); worker++) {
        events.add(
            new CrewUpdate(
                station,
                start(),
                SyntheticRoster.id(workers++),
                levels.get(level),
                List.of(new Period(start(), time(lastStep + STEPS_AFTER))),
                null,
                null));
      }
    }
    IntStream.range(0, instance.tasks().size()).forEach(index -> events.add(flight(index)));
    return events;
  }

  public Instant start() {
    return time(instance.horizonStart());
  }

  /** A time by which every tour is back. */
  public Instant end() {
    return time(lastStep);
  }

  /** The instance's step at a time of the station's. */
  public int step(Instant time) {
    return new Grid(STEP_ZERO, STEP).floor(time);
  }

  private FlightUpdate flight(int index) {
    Task task = instance.tasks().get(index);
    Leg leg = new Leg("XX", index + 1, "", Direction.ARRIVAL, "XXX", null, null, task.id());
    return FlightUpdate.of(station, start(), leg)
        .stand(task.place())
        .weight(task.weight())
        .window(
            new TaskWindow(
                time(task.earliestStart()),
                time(task.latestFinish()),
                time(task.hardLatestFinish())))
        .modes(
            task.modes().stream()
                .map(
                    mode ->
                        new HandlingMode(mode.formation().id(), STEP.multipliedBy(mode.duration())))
                .toList())
        .build();
  }

  private List<SetupPart> setup() {
    List<BinStart> bins = new ArrayList<>();
    for (int step = instance.horizonStart(); step <= lastStep; step++) {
      int bin = instance.travel().binAt(step);
      if (bins.isEmpty() || bins.get(bins.size() - 1).bin() != bin) {
        bins.add(new BinStart(time(step), bin));
      }
    }
    List<List<GivenLeg>> batches = batches(legs(bins));
    List<SetupPart> parts = new ArrayList<>();
    parts.add(
        new SetupPart(
            station,
            start(),
            1,
            0,
            batches.size() + 1,
            profile(),
            List.of(),
            List.of(),
            bins,
            List.of()));
    batches.forEach(
        legs ->
            parts.add(
                new SetupPart(
                    station,
                    start(),
                    1,
                    parts.size(),
                    batches.size() + 1,
                    null,
                    List.of(),
                    List.of(),
                    List.of(),
                    legs)));
    return parts;
  }

  private StationProfile profile() {
    Map<String, Map<String, Integer>> formations = new LinkedHashMap<>();
    for (Formation formation : instance.formations()) {
      formations.put(
          formation.id(),
          IntStream.range(0, levels.size())
              .boxed()
              .collect(Collectors.toMap(levels::get, formation.workers()::at)));
    }
    Duration horizon = Duration.between(start(), end());
    PlanningSettings planning =
        PlanningSettings.builder()
            .step(STEP)
            .horizon(horizon)
            .replanEvery(STEP.multipliedBy(10))
            .serviceLevel(instance.serviceLevel())
            .workforceQuantile(instance.workforceQuantile())
            .breachPrice(instance.prices().breach())
            .timeLimit(timeLimit)
            .changePrice(0)
            .feedSilence(Duration.ZERO)
            .refitEvery(Duration.ZERO)
            .assumeProgress(true)
            .build();
    // Every flight brings its own window and modes, so this rule never applies.
    HandlingRule unused =
        new HandlingRule(
            "as given",
            List.of(),
            List.of(new HandlingMode(instance.formations().get(0).id(), STEP)),
            STEP,
            STEP,
            STEP,
            1);
    return new StationProfile(
        ZoneOffset.UTC,
        StationProfile.Clock.EVENTS,
        instance.depot(),
        levels,
        formations,
        List.of(unused),
        List.of(),
        planning,
        TravelSettings.DEFAULT);
  }

  private List<GivenLeg> legs(List<BinStart> bins) {
    List<String> places =
        Stream.concat(Stream.of(instance.depot()), instance.tasks().stream().map(Task::place))
            .distinct()
            .toList();
    List<GivenLeg> legs = new ArrayList<>();
    for (int bin : bins.stream().map(BinStart::bin).distinct().toList()) {
      for (String from : places) {
        for (String to : places) {
          if (!from.equals(to)) {
            Distribution drive = instance.travel().leg(bin, from, to);
            legs.add(
                new GivenLeg(
                    bin,
                    from,
                    to,
                    drive.min(),
                    Arrays.stream(drive.probabilities())
                        .map(each -> Math.min(1, each))
                        .boxed()
                        .toList()));
          }
        }
      }
    }
    return legs;
  }

  private static List<List<GivenLeg>> batches(List<GivenLeg> legs) {
    List<List<GivenLeg>> batches = new ArrayList<>();
    int probabilities = 0;
    for (GivenLeg leg : legs) {
      if (batches.isEmpty()
          || probabilities > PROBABILITIES_PER_PART
          || batches.get(batches.size() - 1).size() == LEGS_PER_PART) {
        batches.add(new ArrayList<>());
        probabilities = 0;
      }
      batches.get(batches.size() - 1).add(leg);
      probabilities += leg.probabilities().size();
    }
    return batches;
  }

  private static Instant time(int step) {
    return new Grid(STEP_ZERO, STEP).time(step);
  }
}
