package io.ramplan.cli;

import static io.ramplan.stream.TinyStation.minute;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.PATH;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.formats.events.EventJson;
import io.ramplan.simulation.DemoMorning;
import io.ramplan.stream.TinyStation;
import io.ramplan.web.Browser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The demo in a real browser, through its broker and topology. {@code .ci/run} installs it. */
@Tag("outside")
class DemoBoardTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  /** An airline's code is kept in capitals. */
  private static final String FLIGHT = "<IMG SRC=X ONERROR=ALERT(1)> 7";

  private static final String FORMULA = "=1+1";

  @TempDir Path folder;

  @Test
  void aDispatcherDelaysAFlightAndSeesWhyItsTeamChanged() {
    // In real time, so that the first flights are still ahead however slow the machine is.
    try (Invocation demo = new Invocation("demo", "--port", 0, "--speed", 1);
        Browser browser = new Browser(folder)) {
      browser.open(demo.reported("The board is at (\\S+)"));
      browser.sees("#health", "Live");
      delayAFlightThatATeamWasToldOf(browser, demo);

      String brokers = demo.reported("Kafka is at (\\S+)\\. ");
      publish(brokers, oddNames());
      browser.sees("#stations", "ODD");
      browser.click("#stations option:last-child");
      oddNamesStayTextOnThePage(browser);
      oddNamesStayTextInASpreadsheet(browser);
      assertThat(browser.complaints()).isEmpty();

      Period morning = new Period(DemoMorning.START, DemoMorning.END);
      Event last = CrewUpdate.absence("HUB", DemoMorning.START.plusSeconds(1), "W001", morning);
      demo.hangUp(() -> publish(brokers, Stream.of(last)));
      browser.sees("#banners", "Disconnected", "This plan is from 08:00");
    }
  }

  private static void delayAFlightThatATeamWasToldOf(Browser browser, Invocation demo) {
    browser.sees("#now", "06:0");
    browser.sees("#changes li", "T1 New");
    String flight = browser.texts(".row .work b").get(0);
    String team = browser.texts(".row .who b").get(0);

    browser.find(flight);
    browser.type("[data-kind=DELAY] input", "20", Keys.ENTER);

    browser.sees("#toast", flight + " moves to", "has taken it in");
    browser.sees("#changes li", team + " ", flight + " is 20 min late");
    browser.find(flight);
    browser.sees("#sheet", "In-block", ", scheduled 06:");
    browser.press(Keys.ESCAPE);
    demo.waitUntil(() -> demo.out().contains(flight + " is 20 min late"));
  }

  private static Stream<Event> oddNames() {
    List<Event> tiny = new TinyStation("ODD").opening();
    List<Period> shift = List.of(new Period(minute(0), minute(420)));
    Leg leg = new Leg(MARKUP, 7, "", Direction.ARRIVAL, MARKUP, null, minute(30), MARKUP);
    return Stream.of(
        tiny.get(0),
        new CrewUpdate("ODD", minute(0), FORMULA, "3", shift, null, null),
        new CrewUpdate("ODD", minute(0), "W002", "4", shift, null, null),
        FlightUpdate.of("ODD", minute(0), leg).aircraftType("320").stand(MARKUP).build(),
        tiny.get(tiny.size() - 1));
  }

  private void publish(String brokers, Stream<Event> events) {
    Path file = folder.resolve("events.jsonl");
    assertDoesNotThrow(() -> Files.write(file, events.map(EventJson::line).toList()));
    assertThat(Invocation.of("publish", file, "--brokers", brokers).status()).isZero();
  }

  private static void oddNamesStayTextOnThePage(Browser browser) {
    browser.sees(".row", FLIGHT, FORMULA);
    browser.sees("#risks", FLIGHT + " is at stand " + MARKUP);
    browser.sees("#changes", "New tour for " + FLIGHT);
    browser.find(FORMULA);
    browser.sees("#sheet .errand", "Unload " + FLIGHT, MARKUP);
    browser.click("#sheet a.errand");
    browser.sees("#sheet-title", FLIGHT);
    assertThat(browser.texts("img")).as("the logo").hasSize(1);
    browser.press(Keys.ESCAPE);
  }

  private void oddNamesStayTextInASpreadsheet(Browser browser) {
    browser.click("#csv");
    Browser.eventually(
        () -> {
          try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                .singleElement(PATH)
                .content(UTF_8)
                .contains(",\"'=1+1, W002\",", "," + MARKUP + "," + FLIGHT + ",");
          }
        });
  }
}
