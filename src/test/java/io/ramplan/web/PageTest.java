package io.ramplan.web;

import static io.ramplan.stream.TinyStation.minute;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.Station;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.state.MemoryStore;
import io.ramplan.formats.plan.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page in a real browser, on a tiny station. {@code .ci/run} installs the browser. */
@Tag("outside")
class PageTest {
  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void start() {
    browser = new Browser(folder);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void leave() {
    browser.open("about:blank");
    browser.complaints();
  }

  @Test
  void aPinByKeyboardPutsATaskAtRiskAndTheBoardSaysWhy() {
    try (LocalBoard local = new LocalBoard()) {
      browser.open(local.url());
      browser.sees("#risk-count", "No task at risk");
      List<String> flights = browser.texts(".row .work b");
      browser.click("#trigger");

      // From T1's label down to T2's, and on to its task. In the sheet, the pin's form is last.
      browser.press(Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ENTER);
      browser.sees("#sheet-title", flights.get(1));
      Browser.eventually(
          () -> {
            browser.press(Keys.TAB);
            assertThat(browser.texts("[data-kind=PIN] select:focus")).isNotEmpty();
          });
      browser.press(Keys.ARROW_UP, Keys.TAB, Keys.ENTER);
      deliver(local);
      browser.sees("#toast", flights.get(1) + " is pinned to T1", "has taken it in");

      browser.find(flights.get(0));
      browser.click("[data-kind=PIN] option[value=T1]");
      browser.click("[data-kind=PIN] button");
      deliver(local);

      browser.sees("#risk-count", "1 task at risk");
      browser.sees(".risk-card", "Cause", "team T1, which it is pinned to", "Remedy");
      browser.sees(".row", "T1", "Changed");
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @Test
  void aStandIsChangedAndAWorkerIsMarkedAbsent() {
    try (LocalBoard local = new LocalBoard()) {
      browser.open(local.url());
      browser.sees(".tile", "Level 3", "of 4");

      browser.find("ZZ 1");
      browser.type("[data-kind=STAND] input", "remote", Keys.ENTER);
      deliver(local);
      browser.sees("#changes li", "ZZ 1 moves from stand near to stand remote");

      browser.find("W001");
      browser.click("[data-kind=ABSENT] button");
      deliver(local);
      browser.sees("#toast", "W001 is absent until 15:00", "has taken it in");
      browser.sees(".tile", "Level 3", "of 3");
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @Test
  void itAsksForTheTokenAndSaysWhenItIsStale() {
    try (LocalBoard local = new LocalBoard("127.0.0.1", "a-token-for-this-test")) {
      browser.open(local.url());
      browser.type("#unlock input", "a-guess", Keys.ENTER);
      browser.sees("#unlock", "not this board's token");
      browser.type("#unlock input", "a-token-for-this-test", Keys.ENTER);
      browser.sees(".row", "W001");

      local.current = false;
      browser.sees("#banners", "Stale", "Kafka");

      local.current = true;
      planAnHourAgo(local.board);
      browser.open(local.url() + "#station=OLD");
      browser.sees("#banners", "Stale", "A newer plan is overdue");

      browser.click("#lock");
      browser.sees("#unlock", "This board is locked");
    }
  }

  @Test
  void aSavedPageNeedsNoServerAndKeepsTextAsText() throws IOException {
    String stand = "</script><img src=x onerror=alert(1)>";
    Path page = folder.resolve("my plan.html");
    try (LocalBoard local = new LocalBoard()) {
      local.feed(
          List.of(
              local.station.gateChange(1, stand),
              DispatcherOverride.closeRamp("TST", minute(0), minute(50), "lightning")));
      List<Alert> alerts = Driver.only(Alert.class, local.driver.log());
      Files.writeString(page, PlanPage.of(Timeline.of(local.driver.plan()), alerts));
    }

    browser.open(page.toUri().toString());

    browser.sees(".risk-card", "ZZ 1", stand, "Due 08:56", "The ramp is closed (lightning)");
    browser.click(".row .work");
    browser.sees("#sheet", "Window 08:30 to 08:56");
    assertThat(browser.texts("#sheet form")).isEmpty();
    assertThat(browser.complaints()).isEmpty();
  }

  private static void deliver(LocalBoard local) {
    browser.sees("#toast", "Sent: ");
    local.deliver();
  }

  private static void planAnHourAgo(Board board) {
    Instant then = Instant.now().minusSeconds(3600);
    Station station = new Station("OLD", new MemoryStore());
    StationProfile profile =
        StationProfile.standard(
            ZoneId.of("+05:45"), StationProfile.Clock.WALL, "depot", PlanningSettings.DEFAULT);
    station.apply(SetupPart.whole("OLD", then, 1, profile, List.of()), then);
    Instant settled = then.plusSeconds(10);
    station
        .adopt(station.nextSolve(settled).orElseThrow().run(() -> false), settled)
        .forEach(board::accept);
  }
}
