package io.ramplan.simulation.audit;

import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that teams are told what the plans say, in sequence and with a reason. */
final class MessageAudit {
  private final Knowledge known;
  private final Findings findings;
  private final Map<String, Assignment> told = new HashMap<>();
  private @Nullable StationPlan plan;
  private boolean toldChecked;

  MessageAudit(Knowledge known, Findings findings) {
    this.known = known;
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

  /**
   * After a plan's messages, each team's last one has its people, leave time and next stop, and no
   * other's stop.
   */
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
          tour.team() == null
              || (last != null && knows(last, tour, open) && leavesAsTold(last, tour, plan)),
          plan,
          "team " + tour.team() + " was not told of its tour");
    }
    Set<@Nullable String> planned = new HashSet<>();
    plan.tours().forEach(tour -> planned.add(tour.team()));
    for (Assignment last : told.values()) {
      if (!planned.contains(last.team())
          && last.stopsAhead().stream().anyMatch(stop -> open.contains(stop.task()))) {
        findings.require(
            false, plan, "team " + last.team() + " is in no plan, but was last told of open work");
      }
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
        && isSubsequence(
            jobs(last.stopsAhead().stream().filter(stop -> open.contains(stop.task()))),
            jobs(tour.stops().stream()));
  }

  /** A team that is due out and has not reported is planned to leave at once, with no message. */
  private boolean leavesAsTold(Assignment last, PlannedTour tour, StationPlan current) {
    return tour.phase() != PlannedTour.Phase.ANNOUNCED
        || last.leave().equals(tour.leave())
        || (last.leave().isBefore(tour.leave())
            && tour.leave().isBefore(current.at().plus(known.profile().planning().step())));
  }

  private static boolean isSubsequence(List<String> part, List<String> whole) {
    return whole.stream().filter(part::contains).toList().equals(part);
  }

  private static List<String> jobs(Stream<Stop> stops) {
    return stops.map(stop -> stop.task() + " at " + stop.stand()).toList();
  }
}
