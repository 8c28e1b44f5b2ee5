package io.ramplan.cli.console;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.Wording;
import java.io.PrintWriter;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;

/** Prints the service's messages for a person at a terminal. */
public final class Narration {
  private static final String INDENT = "         ";

  private final PrintWriter out;
  private final Map<String, ZoneId> zones = new HashMap<>();

  public Narration(PrintWriter out) {
    this.out = out;
  }

  /** A feed's text must not be able to steer the terminal. */
  public static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Only plans name a station's zone. Until one is seen, times are in UTC and say so. */
  public void learnZone(Object message) {
    if (message instanceof StationPlan plan) {
      zones.put(plan.station(), plan.zone());
    }
  }

  public void tell(Object message) {
    learnZone(message);
    if (message instanceof StationPlan plan) {
      headline(plan, Wording.plan(plan) + " (" + plan.trigger() + ")");
    } else if (message instanceof Assignment assignment) {
      tell(assignment);
    } else if (message instanceof Alert alert) {
      headline(alert, Wording.alert(alert));
    } else if (message instanceof DeadLetter letter) {
      line(
          "%s refused %s%s (%s): %s"
              .formatted(
                  letter.at().truncatedTo(ChronoUnit.SECONDS),
                  letter.origin().place(),
                  letter.station() == null ? "" : " of " + letter.station(),
                  letter.cause(),
                  letter.message()));
    }
  }

  private void tell(Assignment assignment) {
    Wording wording = wording(assignment);
    headline(assignment, Wording.change(assignment));
    String crew = wording.crew(assignment);
    if (!crew.isEmpty()) {
      line(INDENT + crew);
    }
    assignment.stops().forEach(stop -> line(INDENT + wording.stop(stop)));
  }

  private void headline(Output message, String text) {
    String zone = zones.containsKey(message.station()) ? "" : " UTC";
    line(wording(message).time(message.at()) + zone + "  " + message.station() + " " + text);
  }

  private Wording wording(Output message) {
    return new Wording(zones.getOrDefault(message.station(), ZoneOffset.UTC));
  }

  public void line(String text) {
    out.println(plain(text));
    out.flush();
  }
}
