package io.ramplan.simulation.audit;

import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the leg being driven is not moved. The audit knows no travel times, so it holds each
 * plan to those before: a team that is sent elsewhere gets there after it would have ended its leg,
 * and one that is driving home takes no more work.
 */
final class DriveAudit {
  /**
   * A drive that a team has set off on.
   *
   * @param ends the soonest that a plan has had it, under the travel model {@code model}
   */
  private record Drive(Instant since, @Nullable Stop to, @Nullable Instant ends, long model) {}

  private final Knowledge known;
  private final MessageAudit messages;
  private final Findings findings;
  private final Map<String, Drive> drives = new HashMap<>();
  private final Map<String, Instant> lastReports = new HashMap<>();

  DriveAudit(Knowledge known, MessageAudit messages, Findings findings) {
    this.known = known;
    this.messages = messages;
    this.findings = findings;
  }

  void read(Progress report) {
    if (report.kind() == Progress.Kind.ACKNOWLEDGED || report.kind() == Progress.Kind.DECLINED) {
      return;
    }
    drives.remove(report.team());
    Instant last = lastReports.getOrDefault(report.team(), Instant.MIN);
    if (!report.at().isAfter(last)) {
      return;
    }
    lastReports.put(report.team(), report.at());
    boolean left = report.kind() == Progress.Kind.LEFT;
    if (left || report.kind() == Progress.Kind.FINISHED) {
      messages
          .lastTo(report.team())
          .filter(told -> !told.at().isAfter(report.at()))
          .map(
              told ->
                  told.stops().stream()
                      .dropWhile(stop -> !left && !stop.task().equals(report.task()))
                      .toList())
          .filter(stops -> !stops.isEmpty())
          .ifPresent(
              stops -> {
                int next = left ? 0 : 1;
                Stop to = next < stops.size() ? stops.get(next) : null;
                drives.put(report.team(), new Drive(report.at(), to, null, 0));
              });
    }
  }

  void check(StationPlan plan) {
    for (PlannedTour tour : plan.tours()) {
      Drive drive = drives.remove(tour.team());
      // A plan of the very moment at which a team sets off still reaches it in time.
      if (drive != null && drive.since().isBefore(plan.at()) && !tour.stopsAhead().isEmpty()) {
        check(plan, Objects.requireNonNull(tour.team()), tour.stopsAhead().get(0), drive);
      } else if (drive != null && drive.to() == null && tour.stopsAhead().isEmpty()) {
        drives.put(tour.team(), drive);
      }
    }
  }

  private void check(StationPlan plan, String team, Stop next, Drive drive) {
    Stop to = drive.to();
    if (to != null && Objects.equals(to.stand(), next.stand())) {
      // A plan may put off the end of a drive that seems overdue, and later take that back.
      Instant ends = drive.model() == plan.travelModelVersion() ? drive.ends() : null;
      if (!known.rampClosed() && (ends == null || next.arrival().isBefore(ends))) {
        ends = next.arrival();
      }
      drives.put(team, new Drive(drive.since(), to, ends, plan.travelModelVersion()));
      return;
    }
    Instant ends = drive.ends();
    boolean endsItsLeg =
        to != null
            && (ends == null
                || drive.model() != plan.travelModelVersion()
                || next.arrival().isAfter(ends));
    findings.require(endsItsLeg, plan, "the leg that team " + team + " is driving is moved");
  }
}
