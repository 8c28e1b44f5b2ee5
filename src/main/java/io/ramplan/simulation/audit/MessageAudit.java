package io.ramplan.simulation.audit;

import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that teams are told what the plans say, in sequence and with a reason. */
final class MessageAudit {
  private final Findings findings;
  private final Map<String, Assignment> told = new HashMap<>();
  private @Nullable StationPlan plan;
  private boolean toldChecked;

  MessageAudit(Findings findings) {
    this.findings = findings;
  }

  Optional<Assignment> lastTo(String team) {
    return Optional.ofNullable(told.get(team));
  }

  void check(StationPlan next) {
    checkTeamsWereTold();
    findings.require(
        next.version() == (plan == null ? 1 : plan.version() + 1),
        next,
        "plan " + next.version() + " is out of sequence");
    plan = next;
    toldChecked = false;
  }

  void check(Assignment assignment) {
    String team = "team " + assignment.team();
    Assignment last = told.put(assignment.team(), assignment);
    findings.require(
        assignment.revision() == (last == null ? 1 : last.revision() + 1),
        assignment,
        team + " gets revision " + assignment.revision() + " out of sequence");
    findings.require(
        last == null || last.kind() != Assignment.Kind.CANCELLED,
        assignment,
        team + " is used after it was cancelled");
    findings.require(
        last != null || !assignment.leave().isBefore(assignment.at()),
        assignment,
        team + " is to leave in the past");
    findings.require(!assignment.reason().isBlank(), assignment, team + " is given no reason");
    Optional<PlannedTour> tour =
        Stream.ofNullable(plan)
            .flatMap(each -> each.tours().stream())
            .filter(each -> assignment.team().equals(each.team()))
            .findFirst();
    boolean agrees =
        assignment.kind() == Assignment.Kind.CANCELLED
            ? tour.isEmpty()
            : tour.filter(each -> backs(each, assignment)).isPresent();
    findings.require(agrees, assignment, team + " is told other than the plan says");
  }

  /** After a plan's messages, each team knows its people and its next stop, and no other's stop. */
  void checkTeamsWereTold() {
    if (plan == null || toldChecked) {
      return;
    }
    toldChecked = true;
    Set<String> open =
        plan.tours().stream()
            .flatMap(tour -> tour.stopsAhead().stream())
            .map(Stop::task)
            .collect(Collectors.toSet());
    for (PlannedTour tour : plan.tours()) {
      Assignment last = told.get(tour.team());
      findings.require(
          tour.team() == null || (last != null && knows(last, tour, open)),
          plan,
          "team " + tour.team() + " was not told of its tour");
    }
  }

  private static boolean backs(PlannedTour tour, Assignment assignment) {
    return tour.workers().equals(assignment.workers())
        && tour.leave().equals(assignment.leave())
        && Collections.indexOfSubList(tour.stops(), assignment.stops()) == 0;
  }

  private static boolean knows(Assignment last, PlannedTour tour, Set<String> open) {
    boolean working = tour.stops().stream().anyMatch(stop -> stop.state() == Stop.State.BEGUN);
    return last.workers().equals(tour.workers())
        && jobs(last.stops().stream())
            .containsAll(jobs(tour.stopsAhead().stream().limit(working ? 0 : 1)))
        && jobs(tour.stops().stream())
            .containsAll(
                jobs(last.stopsAhead().stream().filter(stop -> open.contains(stop.task()))));
  }

  private static List<String> jobs(Stream<Stop> stops) {
    return stops.map(stop -> stop.task() + " at " + stop.stand()).toList();
  }
}
