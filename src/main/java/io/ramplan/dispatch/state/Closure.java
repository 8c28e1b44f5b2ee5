package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.PlanningSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The newest closing of the ramp, and the newest opening. A closing with a stated end opens the
 * ramp then by itself.
 *
 * @param since when the ramp closed, which is before the newest closing if that only extends it
 */
public record Closure(
    @Nullable DispatcherOverride closing, @Nullable Instant since, @Nullable Instant openedAt) {
  public static final Closure NONE = new Closure(null, null, null);

  /** A closing holds from this long before its time, since its sender's clock may be ahead. */
  private static final Duration EARLY = Duration.ofMinutes(1);

  private static final long GUESS_SECONDS = Duration.ofMinutes(15).toSeconds();

  public Closure with(DispatcherOverride order) {
    if (order.action() == DispatcherOverride.Action.OPEN_RAMP) {
      return openedAt != null && openedAt.isAfter(order.at())
          ? this
          : new Closure(closing, since, order.at());
    }
    if (closing == null || since == null) {
      return new Closure(order, order.at(), openedAt);
    }
    if (order.equals(
        Stamped.valueOf(
            Stamped.newest(
                new Stamped<>(closing, closing.at()), new Stamped<>(order, order.at()))))) {
      return new Closure(order, closed(order.at()) ? since : order.at(), openedAt);
    }
    boolean leadsIntoIt =
        order.at().isBefore(since) && new Closure(order, order.at(), openedAt).closed(since);
    return leadsIntoIt ? new Closure(closing, order.at(), openedAt) : this;
  }

  /** This closure without the orders that are stamped after a time. */
  public Closure upTo(Instant limit) {
    boolean keeps = closing != null && !closing.at().isAfter(limit);
    return new Closure(
        keeps ? closing : null,
        keeps ? since : null,
        openedAt != null && openedAt.isAfter(limit) ? null : openedAt);
  }

  public boolean closed(Instant now) {
    Instant end = end();
    return since != null && !since.isAfter(now.plus(EARLY)) && (end == null || end.isAfter(now));
  }

  /**
   * When work can go on. With no end in sight it is a quarter-hour, which spares the crews a new
   * time at every re-plan, and is put off in good time before any of them would leave.
   */
  public Instant reopens(Instant now, PlanningSettings settings) {
    if (!closed(now)) {
      return now;
    }
    long nextReview = now.plus(settings.replanEvery()).plus(settings.step()).getEpochSecond();
    return Objects.requireNonNullElse(
        end(), Instant.ofEpochSecond((nextReview / GUESS_SECONDS + 1) * GUESS_SECONDS));
  }

  /** When work that began at {@code start} ends, given that it rests while the ramp is closed. */
  public Instant finish(Instant start, Duration work, Instant now, PlanningSettings settings) {
    Instant plain = start.plus(work);
    if (since == null || !since.isBefore(plain)) {
      return plain;
    }
    Instant from = since.isAfter(start) ? since : start;
    Instant until = Objects.requireNonNullElse(end(), reopens(now, settings));
    return until.isAfter(from) ? plain.plus(Duration.between(from, until)) : plain;
  }

  public String words(Instant now) {
    if (closing == null || !closed(now)) {
      return "the ramp is open again";
    }
    return "the ramp is closed" + (closing.reason() == null ? "" : " (" + closing.reason() + ")");
  }

  private @Nullable Instant end() {
    if (closing == null) {
      return null;
    }
    Instant stated = closing.until();
    boolean opened = openedAt != null && !openedAt.isBefore(closing.at());
    return opened && (stated == null || stated.isAfter(openedAt)) ? openedAt : stated;
  }
}
