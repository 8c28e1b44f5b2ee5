package io.ramplan.cli.service;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.cli.console.Narration;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.Wording;
import io.ramplan.formats.instance.Case;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.Tour;
import io.ramplan.model.Verifier;
import io.ramplan.simulation.InstanceReplay;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a replay prints, all of it from the output topics. */
final class ReplayReport {
  private final Case result;
  private final InstanceReplay replay;
  private final PrintWriter out;
  private final @Nullable Narration narration;
  private @Nullable StationPlan latest;
  private long plans;
  private long assignments;

  ReplayReport(Case result, InstanceReplay replay, PrintWriter out, boolean json) {
    this.result = result;
    this.replay = replay;
    this.out = out;
    this.narration = json ? null : new Narration(out);
  }

  void hear(Object message) {
    if (message instanceof DeadLetter letter) {
      throw new IllegalStateException("the service refused an event: " + letter.message());
    }
    if (narration != null) {
      narration.tell(message);
    }
    if (message instanceof StationPlan plan) {
      if (latest == null) {
        out.println(
            narration == null
                ? asSolveResult(plan)
                : "         objective %.4f".formatted(plan.objective()));
      }
      latest = plan;
      plans++;
    } else if (message instanceof Assignment) {
      assignments++;
    }
  }

  boolean hasPlan() {
    return latest != null;
  }

  boolean isComplete() {
    return latest != null && latest.served() + latest.unassigned().size() >= tasks();
  }

  void sumUp() {
    StationPlan last = Objects.requireNonNull(latest);
    if (narration == null) {
      out.println(
          JsonNodeFactory.instance
              .objectNode()
              .put("tasks", tasks())
              .put("served", last.served())
              .put("late", last.late())
              .put("plans", plans)
              .put("assignments", assignments));
    } else {
      out.printf(
          "%n%d of %s served, %d late, with %s and %s to teams.%n",
          last.served(),
          Wording.count(tasks(), "task"),
          last.late(),
          Wording.count(plans, "plan"),
          Wording.count(assignments, "message"));
    }
  }

  private int tasks() {
    return result.instance().tasks().size();
  }

  /** The published tours are verified against the file. The objective stays the published one. */
  private ObjectNode asSolveResult(StationPlan plan) {
    Instance served =
        result.instance().toBuilder()
            .tasks(
                result.instance().tasks().stream()
                    .filter(task -> !plan.unassigned().contains(task.id()))
                    .toList())
            .build();
    PlanEvaluation evaluation =
        Verifier.verifyAllowingBreaches(
            served, new Plan(plan.tours().stream().map(this::tour).toList()));
    double bound = Objects.requireNonNullElse(plan.lowerBound(), 0.0);
    ObjectNode json =
        ResultJson.write(
            result,
            plan.status(),
            evaluation,
            bound,
            Duration.ofMillis(Math.round(plan.solveSeconds() * 1000)));
    plan.unassigned().forEach(json.putArray("unassigned")::add);
    return json.put("objective", ResultJson.rounded(plan.objective()));
  }

  private Tour tour(PlannedTour tour) {
    Formation formation =
        result.instance().formations().stream()
            .filter(each -> each.id().equals(tour.formation()))
            .findFirst()
            .orElseThrow();
    int[] workers =
        result.file().levels().stream()
            .mapToInt(level -> tour.headcount().getOrDefault(level, 0))
            .toArray();
    return new Tour(
        formation,
        Headcount.of(workers),
        replay.step(tour.leave()),
        tour.stops().stream().map(Stop::task).toList());
  }
}
