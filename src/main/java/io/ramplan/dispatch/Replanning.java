package io.ramplan.dispatch;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.HorizonCutter;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.planning.NamedPlan;
import io.ramplan.dispatch.planning.Planner;
import io.ramplan.dispatch.planning.RemedySearch;
import io.ramplan.dispatch.planning.Repair;
import io.ramplan.dispatch.publish.Publisher;
import io.ramplan.dispatch.publish.Remedies;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.RemedyCheck;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.StationState.Count;
import io.ramplan.dispatch.state.StationState.Time;
import io.ramplan.model.InvalidPlanException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** Cuts a station's solves, and adopts their results against its state as it is by then. */
final class Replanning {
  /** What a solve knew. If it is still so, the solve's bound speaks of the present problem. */
  private record Inputs(long change, long teams, Instant step) {}

  private final StationState state;
  private final Planner planner;
  private final HorizonCutter cutter;

  Replanning(StationState state, Planner planner) {
    this.state = state;
    this.planner = planner;
    this.cutter = new HorizonCutter(state, planner::view);
  }

  boolean due(Instant now, Instant wall) {
    PlanningSettings settings = state.requireSetup().planning();
    Backlog backlog = new Backlog(state);
    boolean rolledOn = state.elapsed(Time.PLANNED, settings.replanEvery(), now);
    return backlog.empty() ? rolledOn : backlog.ripe(settings.coalesce(), wall);
  }

  Job planJob(Instant cutAt) {
    Horizon horizon = cutter.cut(cutAt);
    Inputs inputs = inputs(horizon);
    return new Job(
        Job.Kind.PLAN,
        horizon.setup().planning().timeLimit(),
        cancelled -> {
          Planner.Answer answer = planner.plan(horizon, cancelled);
          return (station, now, wall) -> station.replanning().adopt(answer, inputs, cutAt, now);
        },
        failure ->
            (station, now, wall) -> station.replanning().fallBack(failure, inputs, cutAt, now));
  }

  Job remedyJob(Alert alert, Instant cutAt) {
    Horizon horizon = cutter.cut(cutAt);
    RemedyCheck check = new Remedies(state, cutAt).checkOf(alert);
    Function<String, Job.Effect> add =
        remedy -> (station, now, wall) -> new Remedies(station.state(), now).found(check, remedy);
    return new Job(
        Job.Kind.REMEDY,
        horizon.setup().planning().timeLimit().multipliedBy(2),
        cancelled -> {
          String remedy = RemedySearch.find(horizon, alert.subject(), cancelled);
          return cancelled.getAsBoolean() ? (station, now, wall) -> List.of() : add.apply(remedy);
        },
        failure -> add.apply("none is known, since the search failed: " + failure));
  }

  private List<Output> adopt(Planner.Answer answer, Inputs solved, Instant cutAt, Instant now) {
    Horizon horizon = cutter.cut(now);
    NamedPlan plan;
    try {
      plan = Repair.best(horizon, answer.tours());
    } catch (InvalidPlanException | IllegalStateException e) {
      return fallBack("its plan was rejected: " + e.getMessage(), solved, cutAt, now);
    }
    if (planner.yieldsToPrevious() && Repair.isWorthwhile(horizon)) {
      plan = planInForce(horizon).unlessBeatenBy(plan);
    }
    Double bound = solved.equals(inputs(horizon)) ? answer.lowerBound() : null;
    return publish(
        horizon, plan, new Publisher.Origin(bound, answer.elapsed(), null), solved, cutAt);
  }

  private List<Output> fallBack(String failure, Inputs solved, Instant cutAt, Instant now) {
    Horizon horizon = cutter.cut(now);
    return publish(
        horizon,
        planInForce(horizon),
        new Publisher.Origin(null, Duration.ZERO, failure),
        solved,
        cutAt);
  }

  /** Repaired; or, should the verifier reject that, built anew, so that there is still a plan. */
  private static NamedPlan planInForce(Horizon horizon) {
    try {
      return Repair.best(horizon, horizon.previous());
    } catch (InvalidPlanException | IllegalStateException rejected) {
      return Repair.best(horizon, List.of());
    }
  }

  private List<Output> publish(
      Horizon horizon, NamedPlan plan, Publisher.Origin origin, Inputs solved, Instant cutAt) {
    List<Output> outputs = new Publisher(state, horizon.now()).publish(horizon, plan, origin);
    new Backlog(state).answered(solved.change());
    state.advance(Time.PLANNED, cutAt);
    return outputs;
  }

  private Inputs inputs(Horizon horizon) {
    return new Inputs(
        new Backlog(state).latest(),
        state.count(Count.TEAMS),
        horizon.grid().time(horizon.grid().ceiling(horizon.now())));
  }
}
