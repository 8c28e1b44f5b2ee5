package io.ramplan.simulation.audit;

import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks that nobody is planned in two places, off shift, or for work above their skill. */
final class PeopleAudit {
  private final Knowledge known;
  private final Findings findings;
  private final Set<String> overrunning = new HashSet<>();

  PeopleAudit(Knowledge known, Findings findings) {
    this.known = known;
    this.findings = findings;
  }

  Set<String> overruns() {
    return Set.copyOf(overrunning);
  }

  void check(StationPlan plan) {
    Map<String, List<Period>> booked = new HashMap<>();
    for (PlannedTour tour : plan.tours()) {
      Instant from = Collections.max(List.of(tour.leave(), plan.at()));
      for (String worker : from.isBefore(tour.back()) ? tour.workers() : List.<String>of()) {
        Period busy = new Period(from, tour.back());
        List<Period> others = booked.computeIfAbsent(worker, key -> new ArrayList<>());
        findings.require(
            others.stream().noneMatch(busy::overlaps), plan, worker + " is planned in two places");
        others.add(busy);
        checkShift(plan, tour, worker, busy);
      }
      tour.stopsAhead()
          .forEach(
              stop ->
                  findings.require(
                      known.canServe(tour.workers(), stop.task()),
                      plan,
                      tour.workers() + " cannot serve " + stop.task()));
    }
  }

  private void checkShift(StationPlan plan, PlannedTour tour, String worker, Period busy) {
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
                : plan.at().plus(known.profile().planning().step());
    findings.require(
        !from.isBefore(busy.until()) || known.available(worker, new Period(from, busy.until())),
        plan,
        worker + " is planned off shift, on a break or while absent");
  }
}
