package io.ramplan.stream.topology;

import java.time.Duration;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/** A wall-clock beat. Each may cost a transaction, so it is slow while there is nothing to do. */
final class Pulse {
  private static final Duration IDLE = Duration.ofMillis(500);
  private static final Duration BUSY = Duration.ofMillis(25);

  private final Runnable beat;
  private @Nullable Cancellable schedule;
  private boolean busy;

  Pulse(Runnable beat) {
    this.beat = beat;
  }

  void setBusy(boolean busyNow, ProcessingContext context) {
    if (schedule == null || busy != busyNow) {
      stop();
      busy = busyNow;
      schedule =
          context.schedule(busy ? BUSY : IDLE, PunctuationType.WALL_CLOCK_TIME, time -> beat.run());
    }
  }

  void stop() {
    if (schedule != null) {
      schedule.cancel();
      schedule = null;
    }
  }
}
