package io.ramplan.simulation;

import io.ramplan.dispatch.Job;
import io.ramplan.dispatch.Station;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.state.MemoryStore;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Plans a whole flight list: it runs the live station through the list's time, taking each plan to
 * run as published, and keeps the tours that went out.
 */
public final class Rehearsal {
  /** In the solver's units of work, so that the same files give the same plan on any machine. */
  private static final long WORK_PER_SOLVE = 30;

  private static final int MOST_REMEDIES = 20;

  /**
   * What came of it.
   *
   * @param alerts those that were raised and still speak of this plan
   * @param failures the solves that failed, and the events that the station refused
   */
  public record Result(StationPlan plan, List<Alert> alerts, List<String> failures) {}

  private final String id;
  private final MemoryStore store = new MemoryStore();
  private final Station station;
  private final PlayedTours played = new PlayedTours();
  private final List<String> failures = new ArrayList<>();
  private int remedies;

  /** Takes in one station's events, which must hold its whole set-up. */
  public Rehearsal(List<Event> events) {
    id = events.get(0).station();
    station = new Station(id, store);
    for (Event event : events) {
      try {
        station.apply(event instanceof SetupPart part ? offline(part) : event, Instant.EPOCH);
      } catch (RefusedEventException e) {
        String kind = event instanceof TravelObservation ? "a trip" : "an event";
        failures.add(kind + " of " + event.at() + " is left out: " + e.getMessage());
      }
    }
  }

  /** The station before it has run. */
  public StationState state() {
    return new StationState(id, store);
  }

  /** Empty if no flight needs handling. */
  public Optional<Result> play(DoubleConsumer progress) {
    StationState state = state();
    List<Demand> tasks = new Demands(state).ahead();
    if (tasks.isEmpty()) {
      return Optional.empty();
    }
    PlanningSettings settings = state.requireSetup().planning();
    long step = settings.step().toSeconds();
    long first = tasks.get(0).window().earliestStart().minus(settings.horizon()).getEpochSecond();
    Instant start = Instant.ofEpochSecond(first - Math.floorMod(first, step));
    Instant last = tasks.get(tasks.size() - 1).window().hardLatestFinish();
    Instant giveUp = last.plus(Demands.GIVE_UP_AFTER).plus(Duration.ofDays(1));
    for (Instant now = start;
        now.isBefore(last) || (now.isBefore(giveUp) && hasWork());
        now = now.plusSeconds(step)) {
      advanceTo(now, now.equals(start));
      progress.accept(
          (double) Duration.between(start, now).toSeconds()
              / Duration.between(start, last).toSeconds());
    }
    StationPlan plan = played.plan(start, tasks.stream().map(Demand::id).toList());
    return Optional.of(new Result(plan, played.alertsOf(plan), failures));
  }

  private boolean hasWork() {
    return station
        .plan()
        .filter(plan -> !plan.tours().isEmpty() || !plan.unassigned().isEmpty())
        .isPresent();
  }

  private void advanceTo(Instant now, boolean first) {
    hear(station.apply(new ClockTick(id, now), now));
    // Later fits would learn only from the plan's own assumed drives.
    if (first) {
      station.nextRefit(now).ifPresent(job -> run(job, now));
    }
    if (station.planDue(now) || remedies < MOST_REMEDIES) {
      station.nextSolve(now).ifPresent(job -> run(job, now));
    }
  }

  private void run(Job job, Instant now) {
    remedies += job.kind() == Job.Kind.REMEDY ? 1 : 0;
    Job.Result result = job.run(() -> false);
    result
        .failure()
        .ifPresent(failure -> failures.add("the solve at " + now + " failed: " + failure));
    hear(station.adopt(result, now));
  }

  private void hear(List<Output> outputs) {
    outputs.forEach(played::hear);
  }

  private static SetupPart offline(SetupPart part) {
    StationProfile live = part.profile();
    if (live == null) {
      return part;
    }
    return new SetupPart(
        part.station(),
        part.at(),
        part.version(),
        part.part(),
        part.parts(),
        new StationProfile(
            live.zone(),
            StationProfile.Clock.EVENTS,
            live.depot(),
            live.levels(),
            live.formations(),
            live.handling(),
            live.airlines(),
            offline(live.planning()),
            live.travel()),
        part.stands(),
        part.roads(),
        part.bins(),
        part.givenLegs());
  }

  private static PlanningSettings offline(PlanningSettings live) {
    return PlanningSettings.builder()
        .step(live.step())
        .horizon(live.horizon())
        .replanEvery(live.replanEvery())
        .notice(live.notice())
        .serviceLevel(live.serviceLevel())
        .workforceQuantile(live.workforceQuantile())
        .breachPrice(live.breachPrice())
        .changePrice(live.changePrice())
        .refitEvery(live.refitEvery())
        .timeLimit(Duration.ofMinutes(1))
        .workLimit(live.workLimit() == 0 ? WORK_PER_SOLVE : live.workLimit())
        .coalesce(Duration.ZERO)
        .assumeProgress(true)
        .build();
  }
}
