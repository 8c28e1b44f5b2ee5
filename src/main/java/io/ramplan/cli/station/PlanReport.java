package io.ramplan.cli.station;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.TextTable;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.Wording;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The plan of a whole flight list, for people or as JSON. */
record PlanReport(StationPlan plan, List<Alert> alerts) {
  private static final int MOST_LISTED = 20;

  String json() {
    ObjectNode json = EventJson.fields(plan).retain("station", "zone", "tours", "unassigned");
    json.put("status", Wording.word(plan.status()).replace(' ', '-'));
    json.put("tasks", stops().size() + plan.unassigned().size());
    ArrayNode atRisk = json.putArray("atRisk");
    stops().stream().filter(Stop::atRisk).forEach(stop -> atRisk.add(stop.task()));
    ArrayNode listed = json.putArray("alerts");
    alerts.forEach(alert -> listed.add(EventJson.fields(alert)));
    return json + "\n";
  }

  String text() {
    StringBuilder text = new StringBuilder();
    Map<LocalDate, List<PlannedTour>> days =
        plan.tours().stream()
            .collect(
                Collectors.groupingBy(
                    tour -> LocalDate.ofInstant(tour.leave(), plan.zone()),
                    TreeMap::new,
                    Collectors.toList()));
    days.forEach(
        (day, tours) ->
            text.append(
                "%s, %s, %s\n%s\n".formatted(plan.station(), day, plan.zone(), table(tours))));
    text.append(
        list(
            "Alerts, as they would be raised on the day",
            alerts.stream().map(PlanReport::words).toList()));
    return text + list("Unassigned", plan.unassigned()) + summary();
  }

  private static String words(Alert alert) {
    String remedy = alert.remedy() == null ? "" : ". Remedy: " + alert.remedy();
    return alert.message().replaceFirst("\\.$", "") + remedy;
  }

  private static String list(String heading, List<String> items) {
    if (items.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder(heading + ":\n");
    items.stream()
        .limit(MOST_LISTED)
        .forEach(item -> text.append("  ").append(TextTable.printable(item)).append('\n'));
    if (items.size() > MOST_LISTED) {
      text.append("  and ")
          .append(items.size() - MOST_LISTED)
          .append(" more, which --json lists\n");
    }
    return text + "\n";
  }

  private String table(List<PlannedTour> tours) {
    Wording words = new Wording(plan.zone());
    TextTable table =
        new TextTable(
            "Workers", "Leave", "Back", "Task", "Flight", "Stand", "Start", "Finish", "Due",
            "On time", "");
    for (PlannedTour tour : tours) {
      for (Stop stop : tour.stops()) {
        boolean first = stop.equals(tour.stops().get(0));
        table.add(
            first ? String.join(" ", tour.workers()) : "",
            first ? words.time(tour.leave()) : "",
            first ? words.time(tour.back()) : "",
            stop.direction() == Direction.ARRIVAL ? "unload" : "load",
            stop.flight(),
            Objects.requireNonNullElse(stop.stand(), "?"),
            words.time(stop.start()),
            words.time(stop.finish()),
            words.time(stop.latestFinish()),
            Wording.percent(stop.onTimeProbability()),
            stop.atRisk() ? "AT RISK" : "");
      }
    }
    return table.plain();
  }

  private String summary() {
    long workers =
        plan.tours().stream().flatMap(tour -> tour.workers().stream()).distinct().count();
    return "%s on %s with %s; %s at risk, %s unassigned.\nEach chance of being on time assumes that flights keep their times, and that earlier work went as planned.\n"
        .formatted(
            Wording.count(stops().size(), "task"),
            Wording.count(plan.tours().size(), "tour"),
            Wording.count(workers, "worker"),
            stops().stream().filter(Stop::atRisk).count(),
            plan.unassigned().size());
  }

  private List<Stop> stops() {
    return plan.tours().stream().flatMap(tour -> tour.stops().stream()).toList();
  }
}
