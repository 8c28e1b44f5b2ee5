package io.ramplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.output.Output;
import io.ramplan.stream.TinyStation;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the page is told of the output topics. */
class PollTest {
  private final LocalBoard local = new LocalBoard();

  @AfterEach
  void stop() {
    local.close();
  }

  @Test
  void aViewIsSentOnlyWhenItHasChangedAndAClearedAlertGoes() throws IOException {
    String have = "?station=TST&have=" + local.poll("").get("digest").asText();
    assertThat(local.poll(have).has("view")).isFalse();

    local.feed(List.of(local.station.gateChange(1, "Z9")));
    assertThat(local.poll(have).at("/view/alerts").findValuesAsText("kind"))
        .contains("UNKNOWN_STAND");

    // Both changes have one source time, and then the later name wins.
    local.feed(List.of(local.station.gateChange(1, "near")));
    assertThat(local.poll(have).at("/view/alerts")).isEmpty();
  }

  @Test
  void readingTheTopicsAgainRepeatsNoMessage() throws IOException {
    Driver.only(Output.class, local.driver.log()).forEach(local.board::accept);

    assertThat(local.poll("").at("/view/changes").findValuesAsText("team"))
        .containsExactly("T1", "T2");
  }

  @Test
  void anyStationIsShownInItsOwnZone() throws IOException {
    new Driver("UVW").send(new TinyStation("UVW").opening()).forEach(local.board::accept);

    JsonNode answer = local.poll("?station=UVW");

    assertThat(answer.get("stations")).hasToString("[\"TST\",\"UVW\"]");
    assertThat(answer.at("/view/timeline/title").asText()).isEqualTo("UVW");
    assertThat(answer.at("/view/offsets").findValuesAsText("seconds"))
        .as("Berlin's summer, and the winter after it")
        .containsExactly("7200", "3600");
    assertThat(local.poll("?station=XYZ").has("view")).isFalse();
  }
}
