package io.ramplan.study;

import io.ramplan.model.Instance;
import io.ramplan.simulation.plan.TravelAssumption;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** One of the study's ways to plan: a travel assumption, and a workforce quantile. */
record Planner(TravelAssumption travel, double gamma) {
  static final Planner BEST = certain(TravelAssumption.BEST);
  static final Planner MEDIAN = certain(TravelAssumption.MEDIAN);
  static final Planner MEAN = certain(TravelAssumption.MEAN);
  static final Planner WORST = certain(TravelAssumption.WORST);

  /** The paper's eleven, in the order of its tables. */
  static final List<Planner> ALL =
      Stream.concat(
              Stream.of(BEST, MEDIAN, MEAN, WORST),
              Stream.of(0.0, 0.1, 0.3, 0.5, 0.7, 0.9, 1.0).map(Planner::stochastic))
          .toList();

  static Planner stochastic(double gamma) {
    return new Planner(TravelAssumption.STOCHASTIC, gamma);
  }

  private static Planner certain(TravelAssumption travel) {
    return new Planner(travel, 1);
  }

  boolean isStochastic() {
    return travel == TravelAssumption.STOCHASTIC;
  }

  Instance view(Instance instance) {
    return travel.view(instance).toBuilder().workforceQuantile(gamma).build();
  }

  String name() {
    return isStochastic()
        ? "gamma " + BigDecimal.valueOf(gamma).stripTrailingZeros().toPlainString()
        : travel.word();
  }
}
