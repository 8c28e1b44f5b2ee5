package io.ramplan.web;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.events.Wording;
import io.ramplan.stream.client.Overview;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Each station's plan and alerts as one page, which reloads itself and has no script. */
final class StatusPage {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="refresh" content="3">
      <title>Ramplan</title>
      <style>
      :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
      body { max-width: 70rem; margin: 1rem auto; padding: 0 1rem }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
      th, td { border-top: 1px solid #8886; padding: .3rem .8rem .3rem 0; text-align: left; vertical-align: top }
      strong { display: block; color: light-dark(#b3261e, #ff9d94) }
      </style>
      <h1>Ramplan</h1>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  private StatusPage() {}

  static String render(String state, Overview overview) {
    StatusPage page = new StatusPage();
    List<StationPlan> plans = overview.plans();
    page.element("p", "Service: " + state + ".");
    if (plans.isEmpty()) {
      page.element(
          "p",
          "No station has a plan yet. Send a set-up, a roster and flights with 'ramplan publish'.");
    }
    plans.forEach(plan -> page.station(plan, overview.alerts(plan.station())));
    return page.html.append("</html>\n").toString();
  }

  private void station(StationPlan plan, List<Alert> alerts) {
    Wording wording = new Wording(plan.zone());
    element("h2", plan.station() + ", " + Wording.plan(plan));
    element(
        "p",
        "Made at %s (%s): %s. So far %d served, %d late."
            .formatted(
                wording.time(plan.at()), plan.zone(), plan.trigger(), plan.served(), plan.late()));
    alerts.forEach(
        alert -> element("strong", wording.time(alert.at()) + " " + Wording.alert(alert)));
    html.append("<table>\n<tr>");
    List.of("Team", "State", "Workers", "Leaves", "Tasks", "Back")
        .forEach(title -> element("th", title));
    html.append("</tr>\n");
    plan.tours().stream()
        .sorted(Comparator.comparing(PlannedTour::leave))
        .forEach(tour -> tour(tour, wording));
    html.append("</table>\n");
  }

  private void tour(PlannedTour tour, Wording wording) {
    html.append("<tr>");
    element("td", Objects.requireNonNullElse(tour.team(), "not yet told"));
    element("td", Wording.word(tour.phase()));
    element("td", String.join(" ", tour.workers()));
    element("td", wording.time(tour.leave()));
    html.append("<td>");
    for (Stop stop : tour.stops()) {
      element(stop.atRisk() ? "strong" : "div", wording.stop(stop));
    }
    html.append("</td>");
    element("td", wording.time(tour.back()));
    html.append("</tr>\n");
  }

  /** The only way by which text gets into the page. */
  private void element(String tag, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    html.append("<%s>%s</%s>".formatted(tag, escaped, tag));
  }
}
