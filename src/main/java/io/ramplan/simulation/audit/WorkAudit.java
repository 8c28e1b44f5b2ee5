package io.ramplan.simulation.audit;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that no begun work is moved, and that no live task is dropped or served twice. */
final class WorkAudit {
  /** A task this far past its earliest start may have been given up. */
  private static final Duration GIVEN_UP = Duration.ofHours(4);

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Knowledge known;
  private final MessageAudit messages;
  private final Findings findings;
  private final Map<String, Progress> begun = new HashMap<>();
  private final Map<String, Progress> lastSeen = new HashMap<>();
  private final Set<String> finished = new HashSet<>();

  /** Begun work is over once its team is elsewhere, though the report of its finish was lost. */
  private final Set<String> presumedDone = new HashSet<>();

  private final Map<String, Instant> missingSince = new HashMap<>();
  private Set<String> inLatest = Set.of();
  private @Nullable StationPlan latest;
  private @Nullable Instant first;

  WorkAudit(Knowledge known, MessageAudit messages, Findings findings) {
    this.known = known;
    this.messages = messages;
    this.findings = findings;
  }

  void read(Progress report) {
    if (report.kind() == Progress.Kind.ACKNOWLEDGED || report.kind() == Progress.Kind.DECLINED) {
      return;
    }
    lastSeen.merge(report.team(), report, (old, next) -> next.at().isAfter(old.at()) ? next : old);
    if (report.kind() == Progress.Kind.FINISHED) {
      finished.add(Objects.requireNonNull(report.task()));
    } else if (report.kind() == Progress.Kind.STARTED) {
      begun.putIfAbsent(Objects.requireNonNull(report.task()), report);
    }
  }

  void check(StationPlan plan) {
    begun.entrySet().stream()
        .filter(work -> movedOn(work.getValue(), plan))
        .forEach(work -> presumedDone.add(work.getKey()));
    // A fact may end begun work: the flight is gone, or its team has lost the people for it.
    begun
        .entrySet()
        .removeIf(
            work ->
                finished.contains(work.getKey())
                    || !known.wanted(work.getKey())
                    || !canGoOn(work.getValue().team(), work.getKey(), plan.at()));
    Set<String> planned = new HashSet<>(plan.unassigned());
    for (Stop stop : plan.tours().stream().flatMap(tour -> tour.stops().stream()).toList()) {
      boolean ahead = stop.state() == Stop.State.PLANNED;
      findings.require(
          planned.add(stop.task()) && !(ahead && finished.contains(stop.task())),
          plan,
          stop.task() + " is served twice");
      findings.require(
          !ahead || !begun.containsKey(stop.task()),
          plan,
          "the begun work on " + stop.task() + " is moved");
      findings.require(
          !ahead || known.wanted(stop.task()),
          plan,
          stop.task() + " is planned, but needs no handling");
    }
    latest = plan;
    inLatest = planned;
    first = first == null ? plan.at() : first;
    missing(plan.at()).forEach(task -> findings.require(false, plan, task + " is dropped"));
    Set<String> busy =
        plan.tours().stream().flatMap(tour -> tour.workers().stream()).collect(Collectors.toSet());
    plan.unassigned()
        .forEach(
            task ->
                findings.require(
                    !known.idleCouldServe(busy, task, plan.at()),
                    plan,
                    task + " is unassigned, but idle people could serve it"));
  }

  /** A station that falls silent drops tasks too. */
  void timePasses(Instant now) {
    Set<String> missing = missing(now);
    missingSince.keySet().retainAll(missing);
    for (String task : missing) {
      if (latest != null
          && missingSince.computeIfAbsent(task, key -> now).plus(PATIENCE).isBefore(now)) {
        findings.require(false, latest, task + " is still in no plan at " + now);
        missingSince.remove(task);
      }
    }
  }

  /** The live tasks that should be in the latest plan by now, and are not. */
  private Set<String> missing(Instant now) {
    if (first == null) {
      return Set.of();
    }
    PlanningSettings settings = known.profile().planning();
    Instant from = Collections.max(List.of(first, now.minus(GIVEN_UP)));
    Instant until =
        now.plus(settings.horizon()).minus(settings.replanEvery()).minus(settings.step());
    return known.tasks().stream()
        .filter(
            task ->
                !finished.contains(task)
                    && !inLatest.contains(task)
                    && !begun.containsKey(task)
                    && !presumedDone.contains(task))
        .filter(
            task ->
                known.wanted(task)
                    && known
                        .earliestStart(task)
                        .filter(start -> !start.isBefore(from) && start.isBefore(until))
                        .isPresent())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Whether a team has since been seen elsewhere, alone or through one of its people, or let go.
   */
  private boolean movedOn(Progress start, StationPlan plan) {
    Progress last = lastSeen.getOrDefault(start.team(), start);
    if (last.kind() == Progress.Kind.BACK
        || (last.at().isAfter(start.at()) && !Objects.equals(last.task(), start.task()))) {
      return true;
    }
    if (plan.tours().stream().anyMatch(tour -> start.team().equals(tour.team()))) {
      return false;
    }
    List<String> people = workers(start.team());
    return people.isEmpty()
        || lastSeen.keySet().stream()
            .anyMatch(
                other ->
                    !other.equals(start.team())
                        && !Collections.disjoint(people, workers(other))
                        && !lastSeen.getOrDefault(other, start).at().isBefore(start.at()));
  }

  private List<String> workers(String team) {
    return messages.lastTo(team).map(Assignment::workers).orElse(List.of());
  }

  private boolean canGoOn(String team, String task, Instant now) {
    return messages
        .lastTo(team)
        .filter(
            told ->
                known.canServe(
                    told.workers().stream().filter(worker -> !known.absent(worker, now)).toList(),
                    task))
        .isPresent();
  }
}
