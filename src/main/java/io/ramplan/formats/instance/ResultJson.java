package io.ramplan.formats.instance;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.model.Instance;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.TourEvaluation;
import io.ramplan.model.Visit;
import io.ramplan.solver.Status;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One result of {@code solve --json}. */
public final class ResultJson {
  private ResultJson() {}

  /** The word for a status in every output. */
  public static String word(Status status) {
    return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static ObjectNode write(
      Case of, Status status, @Nullable PlanEvaluation plan, double lowerBound, Duration elapsed) {
    Instance instance = of.instance();
    LevelNames levels = new LevelNames(of.file().levels());
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("instance", of.file().name());
    json.put("strength", of.strength());
    json.put("gamma", instance.workforceQuantile());
    json.set("workforce", levels.json(instance.workforce().at(instance.horizonStart()), 0));
    json.put("status", word(status));
    json.put("objective", plan == null ? null : rounded(plan.objective()));
    json.put("breachPrice", plan == null ? null : rounded(plan.breachPrice()));
    json.put("lowerBound", Double.isFinite(lowerBound) ? rounded(lowerBound) : null);
    json.put("seconds", rounded(elapsed.toNanos() / 1e9));
    ArrayNode tours = json.putArray("tours");
    for (TourEvaluation tour : plan == null ? List.<TourEvaluation>of() : plan.tours()) {
      putTour(tours.addObject(), tour, levels);
    }
    return json;
  }

  private static void putTour(ObjectNode json, TourEvaluation evaluation, LevelNames levels) {
    json.put("formation", evaluation.tour().formation().id());
    json.set("workers", levels.json(evaluation.tour().workers(), 1));
    json.put("leave", evaluation.tour().leave());
    json.put("return", evaluation.back());
    evaluation.tour().tasks().forEach(json.putArray("tasks")::add);
    ArrayNode visits = json.putArray("visits");
    for (Visit visit : evaluation.visits()) {
      visits
          .addObject()
          .put("task", visit.task().id())
          .put("finishMedian", visit.finish().median())
          .put("finishP90", visit.finish().quantile(0.9))
          .put("finishWorst", visit.finish().max())
          .put("onTimeProbability", rounded(visit.onTimeProbability()))
          .put("breached", visit.breached());
    }
  }

  /** Without the digits that are only rounding error. */
  public static Double rounded(double value) {
    return Math.rint(value * 1e8) / 1e8;
  }
}
