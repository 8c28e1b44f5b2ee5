package io.ramplan.dispatch;

import io.ramplan.dispatch.output.Output;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Slow work that was cut from a station. It touches no state, so any thread may run it. */
public final class Job {
  /** What a job is for. */
  public enum Kind {
    PLAN,
    REMEDY,
    REFIT
  }

  /** What a job's outcome does to the station as it is by then. */
  interface Effect {
    List<Output> on(Station station, Instant now, Instant wall);
  }

  /** The outcome of a job, for {@link Station#adopt}. */
  public static final class Result {
    private final Effect effect;
    private final @Nullable Throwable failure;

    private Result(Effect effect, @Nullable Throwable failure) {
      this.effect = effect;
      this.failure = failure;
    }

    /** What went wrong, for the log. The result is to be adopted all the same. */
    public Optional<Throwable> failure() {
      return Optional.ofNullable(failure);
    }

    Effect effect() {
      return effect;
    }
  }

  private final Kind kind;
  private final Duration timeLimit;
  private final Function<BooleanSupplier, Effect> work;
  private final Function<String, Effect> fallback;

  Job(
      Kind kind,
      Duration timeLimit,
      Function<BooleanSupplier, Effect> work,
      Function<String, Effect> fallback) {
    this.kind = kind;
    this.timeLimit = timeLimit;
    this.work = work;
    this.fallback = fallback;
  }

  public Kind kind() {
    return kind;
  }

  /** About how long it may take. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** Does the work. A failure is inside the result, so that the crews get a plan regardless. */
  public Result run(BooleanSupplier cancelled) {
    try {
      return new Result(work.apply(cancelled), null);
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      return failed(e);
    }
  }

  /** The result of a job that overran, or could not be started. */
  public Result failed(Throwable cause) {
    return new Result(
        fallback.apply(Objects.requireNonNullElse(cause.getMessage(), cause.toString())), cause);
  }
}
