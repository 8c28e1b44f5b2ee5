package io.ramplan.formats.events;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** A station's messages in words, with times in its zone. */
public record Wording(ZoneId zone) {
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

  public String time(Instant instant) {
    return TIME.format(instant.atZone(zone));
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public static String plan(StationPlan plan) {
    List<Stop> ahead = plan.tours().stream().flatMap(tour -> tour.stopsAhead().stream()).toList();
    long atRisk = ahead.stream().filter(Stop::atRisk).count();
    return "plan %d, %s: %s ahead on %s%s%s"
        .formatted(
            plan.version(),
            word(plan.status()),
            count(ahead.size(), "task"),
            count(plan.tours().size(), "tour"),
            atRisk == 0 ? "" : ", " + atRisk + " at risk",
            plan.unassigned().isEmpty() ? "" : ", " + plan.unassigned().size() + " unassigned");
  }

  public static String alert(Alert alert) {
    String remedy =
        alert.remedy() == null || alert.state() == Alert.State.CLEARED
            ? ""
            : " Remedy: " + alert.remedy();
    return "alert "
        + word(alert.state())
        + ": "
        + alert.message()
        + (remedy.isEmpty() || alert.message().endsWith(".") ? "" : ".")
        + remedy;
  }

  public static String change(Assignment assignment) {
    return "team %s %s: %s"
        .formatted(assignment.team(), word(assignment.kind()), assignment.reason());
  }

  /** Who is on the team and when it is out; empty for a cancelled team with no one on it. */
  public String crew(Assignment assignment) {
    String takenOff =
        assignment.workersTakenOff().isEmpty()
            ? ""
            : "taken off: " + String.join(" ", assignment.workersTakenOff());
    if (assignment.kind() == Assignment.Kind.CANCELLED) {
      return takenOff;
    }
    return "%s; leave %s, back %s%s"
        .formatted(
            String.join(" ", assignment.workers()),
            time(assignment.leave()),
            time(assignment.back()),
            takenOff.isEmpty() ? "" : "; " + takenOff);
  }

  public String stop(Stop stop) {
    String outlook =
        switch (stop.state()) {
          case DONE -> "done";
          case BEGUN -> "under way";
          case PLANNED -> percent(stop.onTimeProbability()) + " on time";
        };
    return "%s-%s %s %s at %s, due %s, %s%s"
        .formatted(
            time(stop.start()),
            time(stop.finish()),
            stop.direction() == Direction.ARRIVAL ? "unload" : "load",
            stop.flight(),
            Objects.requireNonNullElse(stop.stand(), "a stand not yet known"),
            time(stop.latestFinish()),
            outlook,
            stop.atRisk() ? ", AT RISK" : "");
  }

  /** Rounded down, so that 100% is never claimed for less. */
  public static String percent(double probability) {
    return (int) (100 * probability + 1e-7) + "%";
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
