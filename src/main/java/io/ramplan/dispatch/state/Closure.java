package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.DispatcherOverride;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The newest closing of the ramp, and the newest opening. */
public record Closure(@Nullable Stamped<DispatcherOverride> closing, @Nullable Instant openedAt) {
  public static final Closure NONE = new Closure(null, null);

  private static final long GUESS_SECONDS = Duration.ofMinutes(15).toSeconds();

  public Closure with(DispatcherOverride override) {
    if (override.action() == DispatcherOverride.Action.CLOSE_RAMP) {
      return new Closure(Stamped.newest(closing, new Stamped<>(override, override.at())), openedAt);
    }
    return openedAt != null && openedAt.isAfter(override.at())
        ? this
        : new Closure(closing, override.at());
  }

  public boolean closed() {
    return closing != null && (openedAt == null || openedAt.isBefore(closing.at()));
  }

  /**
   * When work can go on. With no end in sight that is the next quarter-hour, which spares the crews
   * a new time at every re-plan.
   */
  public Instant reopens(Instant now) {
    DispatcherOverride order = Stamped.valueOf(closing);
    if (order == null || !closed()) {
      return now;
    }
    Instant until = order.until();
    return until != null && until.isAfter(now)
        ? until
        : Instant.ofEpochSecond((now.getEpochSecond() / GUESS_SECONDS + 1) * GUESS_SECONDS);
  }

  /** When work that began at {@code start} ends, given that it rests while the ramp is closed. */
  public Instant finish(Instant start, Duration work, Instant now) {
    Instant plain = start.plus(work);
    if (closing == null || !closing.at().isBefore(plain)) {
      return plain;
    }
    Instant from = closing.at().isAfter(start) ? closing.at() : start;
    Instant until = closed() || openedAt == null ? reopens(now) : openedAt;
    return until.isAfter(from) ? plain.plus(Duration.between(from, until)) : plain;
  }

  public String words() {
    DispatcherOverride order = Stamped.valueOf(closing);
    if (order == null || !closed()) {
      return "the ramp is open again";
    }
    return "the ramp is closed" + (order.reason() == null ? "" : " (" + order.reason() + ")");
  }
}
