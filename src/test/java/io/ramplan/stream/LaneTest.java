package io.ramplan.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LaneTest {
  @Test
  void jobsThatHangHoldUpNoOther() throws Exception {
    CompletableFuture<Void> released = new CompletableFuture<>();
    try (Lane lane = new Lane("test", 1, Duration.ofMillis(10))) {
      for (int job = 0; job < 3; job++) {
        lane.execute(released::join);
      }

      assertThat(CompletableFuture.supplyAsync(() -> "ran", lane).get(1, TimeUnit.MINUTES))
          .isEqualTo("ran");
    } finally {
      released.complete(null);
    }
  }
}
