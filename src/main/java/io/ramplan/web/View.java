package io.ramplan.web;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Situation;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.plan.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the page draws.
 *
 * @param offsets the zone's, since a browser need not know it; none if times are steps
 * @param changes oldest first
 * @param live null on a saved page
 */
record View(
    Timeline timeline,
    List<Offset> offsets,
    List<Alert> alerts,
    List<Change> changes,
    @Nullable Live live) {
  private static final Duration REACH = Duration.ofDays(2);

  /** What is added to UTC from some time on. */
  record Offset(Instant from, int seconds) {}

  /** A message to a team. Its workers include those taken off. */
  record Change(
      Instant at,
      String team,
      int revision,
      Assignment.Kind kind,
      String reason,
      List<String> workers,
      List<String> tasks) {
    static Change of(Assignment told) {
      return new Change(
          told.at(),
          told.team(),
          told.revision(),
          told.kind(),
          told.reason(),
          Stream.concat(told.workers().stream(), told.workersTakenOff().stream()).toList(),
          told.stopsAhead().stream().map(Stop::task).toList());
    }
  }

  record Live(
      long version,
      String trigger,
      @Nullable String solverFailure,
      long travelModelVersion,
      long served,
      long late,
      @Nullable Situation situation) {}

  static View saved(Timeline timeline, List<Alert> alerts) {
    return new View(timeline, offsets(timeline), alerts, List.of(), null);
  }

  static View live(StationPlan plan, List<Alert> alerts, List<Change> changes) {
    Timeline timeline = Timeline.of(plan);
    return new View(
        timeline,
        offsets(timeline),
        alerts,
        changes,
        new Live(
            plan.version(),
            plan.trigger(),
            plan.solverFailure(),
            plan.travelModelVersion(),
            plan.served(),
            plan.late(),
            plan.situation()));
  }

  private static List<Offset> offsets(Timeline timeline) {
    ZoneId zone = timeline.zone();
    if (zone == null) {
      return List.of();
    }
    ZoneRules rules = zone.getRules();
    Instant from = Instant.ofEpochMilli(timeline.start()).minus(REACH);
    List<Offset> offsets = new ArrayList<>();
    offsets.add(new Offset(from, rules.getOffset(from).getTotalSeconds()));
    ZoneOffsetTransition next = rules.nextTransition(from);
    if (next != null) {
      offsets.add(new Offset(next.getInstant(), next.getOffsetAfter().getTotalSeconds()));
    }
    return offsets;
  }
}
