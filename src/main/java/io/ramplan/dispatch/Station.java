package io.ramplan.dispatch;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.intake.AssumedProgress;
import io.ramplan.dispatch.intake.CrewIntake;
import io.ramplan.dispatch.intake.Expiry;
import io.ramplan.dispatch.intake.FlightIntake;
import io.ramplan.dispatch.intake.ObservationIntake;
import io.ramplan.dispatch.intake.OverrideIntake;
import io.ramplan.dispatch.intake.ProgressIntake;
import io.ramplan.dispatch.intake.SetupIntake;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.planning.Planner;
import io.ramplan.dispatch.planning.SolverPlanner;
import io.ramplan.dispatch.publish.Alerts;
import io.ramplan.dispatch.publish.Publisher;
import io.ramplan.dispatch.publish.Remedies;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.StationState.Time;
import io.ramplan.dispatch.state.StationStore;
import io.ramplan.travel.TravelModel;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One pool of workers with one depot, planned live.
 *
 * <p>One thread drives it, and passes the wall clock to every call. It reads its store once and
 * then writes through, so whoever drops its writes must drop it too. Only {@link Job#run} is slow.
 */
public final class Station {

  private static final Duration SWEEP_EVERY = Duration.ofMinutes(5);

  private final StationState state;
  private final Replanning replanning;
  private long tickedSecond = Long.MIN_VALUE;
  private Instant nextSweep = Instant.MIN;

  public Station(String id, StationStore store) {
    this(id, store, new SolverPlanner());
  }

  public Station(String id, StationStore store, Planner planner) {
    this.state = new StationState(id, store);
    this.replanning = new Replanning(state, planner);
  }

  /**
   * Takes in an event, and lets time pass.
   *
   * @throws RefusedEventException having stored nothing
   */
  public List<Output> apply(Event event, Instant wall) {
    boolean onWall = clockIs(StationProfile.Clock.WALL);
    if (onWall && event.at().isAfter(wall.plus(SetupIntake.CLOCK_SKEW))) {
      throw new RefusedEventException(
          "future",
          "the event says that it was true at " + event.at() + ", but it is only " + wall);
    }
    if (event instanceof SetupPart part) {
      new SetupIntake(state, wall).apply(part);
    } else if (event instanceof ClockTick) {
      if (onWall) {
        throw new RefusedEventException(
            "clock", "station " + state.id() + " runs on the wall clock, which no event moves");
      }
      state.advance(Time.CLOCK, event.at());
    } else if (event instanceof FlightUpdate update) {
      new FlightIntake(state, now(wall).orElse(null), wall).apply(update);
    } else if (event instanceof GateChange change) {
      new FlightIntake(state, now(wall).orElse(null), wall).apply(change);
    } else if (event instanceof TravelObservation observation) {
      new ObservationIntake(state).apply(observation, onWall ? wall : event.at());
    } else if (event instanceof CrewUpdate update) {
      new CrewIntake(state, wall).apply(update);
    } else if (event instanceof Progress report) {
      new ProgressIntake(state).apply(report, now(wall).orElse(wall), wall);
    } else {
      new OverrideIntake(state, now(wall).orElse(null), wall).apply((DispatcherOverride) event);
    }
    return tick(wall);
  }

  /** Lets time pass: tours come within notice, alerts fall due, and what is over expires. */
  public List<Output> tick(Instant wall) {
    Instant now = now(wall).orElse(null);
    if (now == null || now.getEpochSecond() == tickedSecond) {
      return List.of();
    }
    tickedSecond = now.getEpochSecond();
    List<Output> outputs = new ArrayList<>();
    new OverrideIntake(state, now, wall).noteClosingThatBegins();
    // A plan that events have overtaken is not announced: its successor will be.
    if (settled()) {
      outputs.addAll(new Publisher(state, now).announceDue());
    }
    new AssumedProgress(state, now).catchUp();
    if (!now.isBefore(nextSweep)) {
      nextSweep = now.plus(SWEEP_EVERY);
      new Expiry(state, now, wall).sweep();
    }
    if (state.time(Time.STARTED) == null) {
      state.set(Time.STARTED, now);
      state.advance(Time.FLIGHT_NEWS, now.truncatedTo(ChronoUnit.MINUTES));
    }
    outputs.addAll(new Alerts(state, now).reviewTimed());
    return outputs;
  }

  /** Whether a burst of changes is over or has waited long enough, or the horizon has rolled on. */
  public boolean planDue(Instant wall) {
    return now(wall).filter(now -> replanning.due(now, wall)).isPresent();
  }

  /** A re-plan if one is due, or else the search for an alert's remedy. One of each at a time. */
  public Optional<Job> nextSolve(Instant wall) {
    if (planDue(wall)) {
      return now(wall).map(replanning::planJob);
    }
    return now(wall)
        .filter(now -> settled())
        .flatMap(
            now -> new Remedies(state, now).next().map(alert -> replanning.remedyJob(alert, now)));
  }

  /** A fit of the travel model, if one is due. Run one at a time. */
  public Optional<Job> nextRefit(Instant wall) {
    Refitting refitting = new Refitting(state);
    return now(wall).filter(refitting::due).map(refitting::job);
  }

  /** Adopts a job's result. A plan is checked against the present state, repaired and verified. */
  public List<Output> adopt(Job.Result result, Instant wall) {
    List<Output> outputs = new ArrayList<>(tick(wall));
    now(wall).ifPresent(now -> outputs.addAll(result.effect().on(this, now, wall)));
    return outputs;
  }

  /** The station's time. It has none before its set-up, or before a first clock event it needs. */
  public Optional<Instant> now(Instant wall) {
    if (clockIs(StationProfile.Clock.WALL)) {
      // Another machine's wall clock may have been ahead of this one's.
      Instant planned = state.time(Time.PLANNED);
      return Optional.of(
          planned != null
                  && planned.isAfter(wall)
                  && planned.isBefore(wall.plus(SetupIntake.CLOCK_SKEW))
              ? planned
              : wall);
    }
    return Optional.ofNullable(state.setup() == null ? null : state.time(Time.CLOCK));
  }

  public boolean isSetUp() {
    return state.setup() != null;
  }

  /** Whether no change waits for a plan. */
  public boolean settled() {
    return new Backlog(state).empty();
  }

  public Optional<StationPlan> plan() {
    return Optional.ofNullable(state.plan());
  }

  public TravelModel travelModel() {
    return state.travelModel();
  }

  StationState state() {
    return state;
  }

  Replanning replanning() {
    return replanning;
  }

  private boolean clockIs(StationProfile.Clock clock) {
    Setup setup = state.setup();
    return setup != null && setup.profile().clock() == clock;
  }
}
