package io.ramplan.simulation.audit;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one station's accepted events and its outputs, in the order in which it handled them, and
 * judges each plan and assignment by what was known when it went out. The station must have a
 * progress feed.
 */
public final class Audit {
  /** A task this far past its earliest start may have been given up. */
  private static final Duration GIVEN_UP = Duration.ofHours(4);

  private final Knowledge known = new Knowledge();
  private final Map<String, Assignment> told = new HashMap<>();
  private final Map<String, Progress> begunBy = new HashMap<>();
  private final Map<String, Progress> lastSeen = new HashMap<>();
  private final Set<String> finished = new HashSet<>();
  private final Set<String> presumedDone = new HashSet<>();
  private final Set<String> overrunning = new TreeSet<>();
  private final List<String> faults = new ArrayList<>();
  private @Nullable StationPlan plan;
  private boolean toldChecked = true;

  public void read(Event event) {
    checkTeamsWereTold();
    known.read(event);
    if (event instanceof Progress report && report.task() != null) {
      if (report.kind() == Progress.Kind.FINISHED) {
        finished.add(report.task());
      } else if (report.kind() == Progress.Kind.STARTED) {
        begunBy.putIfAbsent(report.task(), report);
      }
    }
    if (event instanceof Progress report
        && report.kind() != Progress.Kind.ACKNOWLEDGED
        && report.kind() != Progress.Kind.DECLINED) {
      lastSeen.merge(
          report.team(), report, (old, next) -> next.at().isAfter(old.at()) ? next : old);
    }
  }

  public void read(Output output) {
    if (output instanceof StationPlan next) {
      checkTeamsWereTold();
      require(
          next.version() == (plan == null ? 1 : plan.version() + 1),
          next,
          "plan " + next.version() + " is out of sequence");
      plan = next;
      toldChecked = false;
      checkPeople(next);
      checkTasks(next);
    } else if (output instanceof Assignment assignment) {
      check(assignment);
    }
  }

  /** Each broken rule, in words. */
  public List<String> faults() {
    checkTeamsWereTold();
    return List.copyOf(faults);
  }

  /**
   * The teams that were kept past a shift's end or into a break only by begun work or the way home.
   */
  public Set<String> overruns() {
    return Set.copyOf(overrunning);
  }

  private void check(Assignment assignment) {
    String team = "team " + assignment.team();
    Assignment last = told.put(assignment.team(), assignment);
    require(
        assignment.revision() == (last == null ? 1 : last.revision() + 1),
        assignment,
        team + " gets revision " + assignment.revision() + " out of sequence");
    require(
        last == null || last.kind() != Assignment.Kind.CANCELLED,
        assignment,
        team + " is used after it was cancelled");
    require(
        last != null || !assignment.leave().isBefore(assignment.at()),
        assignment,
        team + " is to leave in the past");
    require(!assignment.reason().isBlank(), assignment, team + " is given no reason");
    Optional<PlannedTour> tour =
        Stream.ofNullable(plan)
            .flatMap(each -> each.tours().stream())
            .filter(each -> assignment.team().equals(each.team()))
            .findFirst();
    boolean agrees =
        assignment.kind() == Assignment.Kind.CANCELLED
            ? tour.isEmpty()
            : tour.filter(
                    each ->
                        each.workers().equals(assignment.workers())
                            && Collections.indexOfSubList(each.stops(), assignment.stops()) == 0
                            && each.leave().equals(assignment.leave()))
                .isPresent();
    require(agrees, assignment, team + " is told other than the plan says");
  }

  private void checkTeamsWereTold() {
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
      Assignment last = tour.team() == null ? null : told.get(tour.team());
      boolean working = tour.stops().stream().anyMatch(stop -> stop.state() == Stop.State.BEGUN);
      List<Stop> imminent = tour.stopsAhead().stream().limit(working ? 0 : 1).toList();
      boolean knows =
          last != null
              && last.workers().equals(tour.workers())
              && jobs(last.stops()).containsAll(jobs(imminent))
              && jobs(tour.stops())
                  .containsAll(
                      jobs(
                          last.stopsAhead().stream()
                              .filter(stop -> open.contains(stop.task()))
                              .toList()));
      require(
          tour.team() == null || knows, plan, "team " + tour.team() + " was not told of its tour");
    }
  }

  private void checkPeople(StationPlan next) {
    Map<String, List<Period>> booked = new HashMap<>();
    for (PlannedTour tour : next.tours()) {
      Instant from = Collections.max(List.of(tour.leave(), next.at()));
      for (String worker : from.isBefore(tour.back()) ? tour.workers() : List.<String>of()) {
        Period busy = new Period(from, tour.back());
        List<Period> others = booked.computeIfAbsent(worker, key -> new ArrayList<>());
        require(
            others.stream().noneMatch(busy::overlaps), next, worker + " is planned in two places");
        others.add(busy);
        checkShift(next, tour, worker, busy);
      }
      tour.stopsAhead()
          .forEach(
              stop ->
                  require(
                      known.canServe(tour.workers(), stop.task()),
                      next,
                      tour.workers() + " cannot serve " + stop.task()));
    }
  }

  private void checkShift(StationPlan next, PlannedTour tour, String worker, Period busy) {
    if (tour.stopsAhead().isEmpty()) {
      if (!known.available(worker, busy)) {
        overrunning.add(Objects.requireNonNullElse(tour.team(), worker));
      }
      return;
    }
    // Nothing can be planned for a team in the field before the next step, or while it shelters.
    Instant from =
        tour.phase() != PlannedTour.Phase.OUT
            ? busy.from()
            : known.rampClosed()
                ? tour.stopsAhead().get(0).arrival()
                : next.at().plus(known.profile().planning().step());
    require(
        !from.isBefore(busy.until()) || known.available(worker, new Period(from, busy.until())),
        next,
        worker + " is planned off shift, on a break or while absent");
  }

  private void checkTasks(StationPlan next) {
    Set<String> planned = new HashSet<>(next.unassigned());
    for (Stop stop : next.tours().stream().flatMap(tour -> tour.stops().stream()).toList()) {
      require(planned.add(stop.task()), next, stop.task() + " is served twice");
    }
    // Work is over once its team is elsewhere, though the report of its finish was lost.
    begunBy.forEach(
        (task, start) -> {
          if (movedOn(start, next)) {
            presumedDone.add(task);
          }
        });
    // A fact may end begun work: the flight is gone, or its team has lost the people for it.
    begunBy
        .entrySet()
        .removeIf(
            work ->
                finished.contains(work.getKey())
                    || !known.wanted(work.getKey())
                    || !canGoOn(work.getValue().team(), work.getKey(), next.at()));
    for (Stop stop : next.tours().stream().flatMap(tour -> tour.stopsAhead().stream()).toList()) {
      require(!finished.contains(stop.task()), next, stop.task() + " is served twice");
      require(
          finished.contains(stop.task()) || !begunBy.containsKey(stop.task()),
          next,
          "the begun work on " + stop.task() + " is moved");
      require(known.wanted(stop.task()), next, stop.task() + " is planned, but needs no handling");
    }
    PlanningSettings settings = known.profile().planning();
    Period horizon =
        new Period(
            next.at().minus(GIVEN_UP),
            next.at()
                .plus(settings.horizon())
                .minus(settings.replanEvery())
                .minus(settings.step()));
    for (String task : known.tasks()) {
      if (!planned.contains(task)
          && !finished.contains(task)
          && !begunBy.containsKey(task)
          && !presumedDone.contains(task)
          && known.wanted(task)) {
        require(
            known.earliestStart(task).filter(horizon::contains).isEmpty(),
            next,
            task + " is dropped");
      }
    }
  }

  private boolean movedOn(Progress start, StationPlan next) {
    Progress last = lastSeen.getOrDefault(start.team(), start);
    Assignment assignment = told.get(start.team());
    boolean back =
        assignment != null
            && assignment.kind() != Assignment.Kind.CANCELLED
            && next.tours().stream().noneMatch(tour -> start.team().equals(tour.team()));
    return back || (last.at().isAfter(start.at()) && !Objects.equals(last.task(), start.task()));
  }

  private boolean canGoOn(String team, String task, Instant now) {
    Assignment last = told.get(team);
    return last != null
        && known.canServe(
            last.workers().stream().filter(worker -> !known.absent(worker, now)).toList(), task);
  }

  private static List<String> jobs(List<Stop> stops) {
    return stops.stream().map(stop -> stop.task() + " at " + stop.stand()).toList();
  }

  private void require(boolean holds, Output output, String fault) {
    if (!holds) {
      faults.add(output.station() + " at " + output.at() + ": " + fault);
    }
  }
}
