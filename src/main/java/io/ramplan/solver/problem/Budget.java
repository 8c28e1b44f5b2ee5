package io.ramplan.solver.problem;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * One thread's view of the limits of a solve. Work is counted in ticks, of about a nanosecond each,
 * and every choice of the search depends on ticks alone, so that runs can be repeated.
 */
public final class Budget {
  /** Ticks in one unit of a work limit. */
  public static final long UNIT = 1_000_000;

  private static final long TICKS_BETWEEN_CHECKS = 50_000;

  /** Unwinds the search when a limit is reached. It is not a failure. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private final long start;
  private final long nanos;
  private final long ticks;
  private final BooleanSupplier cancelled;
  private final AtomicLong spentByAll;
  private long spent;
  private long reported;
  private long sliceEnd = Long.MAX_VALUE;

  private Budget(long start, long nanos, long ticks, BooleanSupplier cancelled, AtomicLong all) {
    this.start = start;
    this.nanos = nanos;
    this.ticks = ticks;
    this.cancelled = cancelled;
    this.spentByAll = all;
  }

  /** A budget whose clock starts now. */
  public static Budget of(Duration time, long workUnits, BooleanSupplier cancelled) {
    long nanos = time.toDays() > 365 ? Long.MAX_VALUE : time.toNanos();
    long ticks = workUnits > Long.MAX_VALUE / UNIT ? Long.MAX_VALUE : workUnits * UNIT;
    return new Budget(System.nanoTime(), nanos, ticks, cancelled, new AtomicLong());
  }

  public static Budget unlimited() {
    return new Budget(
        System.nanoTime(), Long.MAX_VALUE, Long.MAX_VALUE, () -> false, new AtomicLong());
  }

  /** The same limits for another thread or phase, which also ends once {@code over} is true. */
  public Budget until(BooleanSupplier over) {
    return new Budget(
        start, nanos, ticks, () -> cancelled.getAsBoolean() || over.getAsBoolean(), spentByAll);
  }

  /** Counts work, and throws {@link Exhausted} at a limit. */
  public void spend(long work) {
    spent += work;
    if (spent - reported >= TICKS_BETWEEN_CHECKS) {
      spentByAll.addAndGet(spent - reported);
      reported = spent;
      if (spent > sliceEnd || isOver()) {
        throw new Exhausted();
      }
    }
  }

  /** Runs a job on at most this much work, and says whether it finished. */
  public boolean within(long work, Runnable job) {
    long outer = sliceEnd;
    sliceEnd = Math.min(outer, spent + work);
    try {
      job.run();
      return true;
    } catch (Exhausted e) {
      if (spent > outer || isOver()) {
        throw e;
      }
      return false;
    } finally {
      sliceEnd = outer;
    }
  }

  /** The ticks that this thread has spent. */
  public long spent() {
    return spent;
  }

  public long spentByAll() {
    return spentByAll.get();
  }

  public boolean isOver() {
    return shareUsed() >= 1 || cancelled.getAsBoolean();
  }

  /** How much of the nearer limit has gone. */
  public double shareUsed() {
    double ofTime = (System.nanoTime() - start) / (double) nanos;
    return Math.max(ofTime, spentByAll.get() / (double) ticks);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, nanos - (System.nanoTime() - start)));
  }
}
