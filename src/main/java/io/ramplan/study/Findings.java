package io.ramplan.study;

import io.ramplan.model.Distribution;
import io.ramplan.simulation.plan.Delays;
import io.ramplan.simulation.plan.Estimate;
import io.ramplan.solver.Status;
import io.ramplan.study.CaseResult.Foresight;
import io.ramplan.study.CaseResult.Played;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The study's figures. Planners are compared on the cases for which they all have a plan. */
public final class Findings {
  private final List<CaseResult> all;
  private final List<CaseResult> common;
  private final List<CaseResult> foreseen;
  private final StudySettings settings;

  Findings(List<CaseResult> all, StudySettings settings) {
    this.all = all;
    this.common = all.stream().filter(CaseResult::everyPlannerHasAPlan).toList();
    this.foreseen = common.stream().filter(each -> each.foresight() != null).toList();
    this.settings = settings;
  }

  StudySettings settings() {
    return settings;
  }

  int cases() {
    return all.size();
  }

  int commonCases() {
    return common.size();
  }

  int foreseenCases() {
    return foreseen.size();
  }

  long count(Planner planner, Status status) {
    return all.stream().filter(each -> each.trial(planner).status() == status).count();
  }

  /** The cases with a plan that, when played, meets the condition. */
  long plans(Planner planner, Predicate<CaseResult> condition) {
    return all.stream()
        .filter(each -> each.trial(planner).played() != null)
        .filter(condition)
        .count();
  }

  long tasksBelowServiceLevel(Planner planner, CaseResult result) {
    return levels(result.played(planner))
        .filter(level -> level < result.serviceLevel() - Distribution.TOLERANCE)
        .count();
  }

  double shareBelowServiceLevel(Planner planner) {
    return common.stream().mapToDouble(each -> tasksBelowServiceLevel(planner, each)).sum()
        / serviceLevels(planner).count();
  }

  double mean(Planner planner, ToDoubleFunction<Played> figure) {
    return played(planner).mapToDouble(figure).average().orElse(Double.NaN);
  }

  /** One for each task of each case. */
  DoubleStream serviceLevels(Planner planner) {
    return played(planner).flatMapToDouble(this::levels);
  }

  /** One for each case that has tasks. */
  DoubleStream meanServiceLevels(Planner planner) {
    return played(planner).flatMapToDouble(played -> levels(played).average().stream());
  }

  Delays delays(Planner planner) {
    Delays delays = new Delays();
    played(planner).forEach(played -> played.delays().forEach(delays::add));
    return delays;
  }

  /** What this planner saves against planning on mean travel times. */
  Estimate valueOfStochasticSolution(Planner planner) {
    return Estimate.mean(
        common.stream()
            .mapToDouble(
                each -> each.played(Planner.MEAN).objective() - each.played(planner).objective()));
  }

  /** What knowing the scenario would save this planner, by the best plans found for each. */
  Estimate valueOfPerfectInformation(Planner planner) {
    return Estimate.mean(
        foreseen.stream()
            .mapToDouble(
                each ->
                    each.played(planner).objectiveWhereForeseen() - foresight(each).objective()));
  }

  Stream<Foresight> foresights() {
    return foreseen.stream().map(Findings::foresight);
  }

  private static Foresight foresight(CaseResult result) {
    return Objects.requireNonNull(result.foresight());
  }

  private Stream<Played> played(Planner planner) {
    return common.stream().map(each -> each.played(planner));
  }

  private DoubleStream levels(Played played) {
    return played.timesLate().stream()
        .mapToDouble(late -> 1 - (double) late / settings.scenarios());
  }
}
