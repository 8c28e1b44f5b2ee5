package io.ramplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.solver.Status;
import io.ramplan.stream.client.Overview;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatusPageTest {
  private static final Instant NOW = Instant.parse("2026-05-04T06:00:00Z");

  @Test
  void aFeedsTextStaysTextAndAClearedAlertGoes() {
    Overview overview = new Overview();
    overview.accept(
        new StationPlan(
            "TST",
            NOW,
            1,
            ZoneId.of("Europe/Berlin"),
            Status.OPTIMAL,
            0,
            0,
            0,
            0.0,
            "the start",
            0,
            0,
            null,
            List.of(),
            List.of(),
            0,
            0,
            null));
    overview.accept(alert(Alert.State.RAISED));

    assertThat(StatusPage.render("running", overview))
        .contains("08:00 alert raised: stand &lt;b&gt;R&amp;D&lt;/b&gt;")
        .doesNotContain("<b>");

    overview.accept(alert(Alert.State.CLEARED));
    assertThat(StatusPage.render("running", overview))
        .contains("TST, plan 1")
        .doesNotContain("R&amp;D");
  }

  private static Alert alert(Alert.State state) {
    return new Alert("TST", NOW, Alert.Kind.UNKNOWN_STAND, "ZZ1", state, "stand <b>R&D</b>", null);
  }
}
