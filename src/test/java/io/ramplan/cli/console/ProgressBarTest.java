package io.ramplan.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void itAppearsOnlyOnceAJobHasProvedSlow() {
    StringWriter err = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(err), nanos::get)) {
      bar.show("sending", 0.1);
      assertThat(err.toString()).isEmpty();

      nanos.set(Duration.ofSeconds(2).toNanos());
      bar.show("sending", 0.5);
      bar.show("sending", 0.6);
    }

    assertThat(err.toString().strip()).isEqualTo("[###############...............]  50% sending");
  }
}
