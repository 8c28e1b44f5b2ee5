package io.ramplan.cli.fit;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.travel.holdout.Holdout;
import io.ramplan.travel.holdout.Method;
import io.ramplan.travel.holdout.Score;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What {@code fit} found, for a person or for a program. */
record FitReport(FitInput input, Holdout holdout) {
  private static final List<Double> JSON_LEVELS = List.of(0.1, 0.5, 0.9);

  static String title(Method method) {
    return switch (method) {
      case QUANTILE_REGRESSION -> "Ramplan";
      case CONSTANT -> "constant";
      case PER_PAIR -> "per pair";
      case POOLED_RESIDUALS -> "pooled";
    };
  }

  String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("observations", input.rows()).put("rejected", input.rejected());
    ObjectNode causes = json.putObject("rejectedByCause");
    input.rejectedByCause().forEach(causes::put);
    json.put("fitted", holdout.fitted()).put("heldOut", holdout.heldOut());
    putScores(json, Method.QUANTILE_REGRESSION);
    ObjectNode alternatives = json.putObject("alternatives");
    putScores(alternatives.putObject("constant"), Method.CONSTANT);
    putScores(alternatives.putObject("perPair"), Method.PER_PAIR);
    putScores(alternatives.putObject("pooledResiduals"), Method.POOLED_RESIDUALS);
    return json.toString();
  }

  private void putScores(ObjectNode json, Method method) {
    ObjectNode coverage = json.putObject("coverage");
    ObjectNode loss = json.putObject("pinballLoss");
    for (double level : JSON_LEVELS) {
      Score score = holdout.score(method, level);
      coverage.put(Double.toString(level), Math.round(1e4 * score.coverage()) / 1e4);
      loss.put(Double.toString(level), Math.round(1e3 * score.pinballLoss()) / 1e3);
    }
  }

  void print(PrintWriter out) {
    out.printf(Locale.ROOT, "%,d observations, %,d rejected%n", input.rows(), input.rejected());
    input
        .rejectedByCause()
        .forEach(
            (cause, count) ->
                out.printf(Locale.ROOT, "  %,d %s%n", count, cause.replace('_', ' ')));
    out.printf(
        Locale.ROOT,
        "Fitted the first %,d, and tested on the latest %,d.%n%n",
        holdout.fitted(),
        holdout.heldOut());
    out.println("                    mean pinball loss in seconds; lower is better");
    out.print("level  coverage ");
    Arrays.stream(Method.values()).forEach(method -> out.printf("%11s", title(method)));
    out.println();
    for (double level : Holdout.LEVELS) {
      out.printf(
          Locale.ROOT,
          "%5.2f  %8.3f ",
          level,
          holdout.score(Method.QUANTILE_REGRESSION, level).coverage());
      for (Method method : Method.values()) {
        out.printf(Locale.ROOT, "%11.1f", holdout.score(method, level).pinballLoss());
      }
      out.println();
    }
    out.printf(
        Locale.ROOT,
        """

        coverage  the share of trips no longer than predicted. It should be near its level;
                  chance alone moves it by up to about %.3f
        constant  the same quantiles for every trip
        per pair  each pair's own past trips
        pooled    a least-squares mean, plus the residuals of similar trips
        """,
        1 / Math.sqrt(holdout.heldOut()));
  }
}
