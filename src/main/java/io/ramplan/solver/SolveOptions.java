package io.ramplan.solver;

import io.ramplan.model.Plan;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The limits and choices of one solve. Immutable: each {@code with} method returns a copy. */
public final class SolveOptions {
  private static final int MAX_THREADS = 256;

  private Duration timeLimit = Duration.ofMinutes(3);
  private long workLimit = Long.MAX_VALUE;
  private int threads = 1;
  private Pricing pricing = Pricing.AUTO;
  private boolean bestEffort;
  private @Nullable Plan previous;
  private BooleanSupplier cancelled = () -> false;

  private SolveOptions() {}

  /** Three minutes, one thread, automatic pricing, hard windows. */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  /** Stops after this long, everything included, with the best plan and bound so far. */
  public SolveOptions withTimeLimit(Duration limit) {
    require(!limit.isNegative() && !limit.isZero(), "the time limit " + limit + " is not positive");
    return with(copy -> copy.timeLimit = limit);
  }

  /**
   * Stops after this much counted work; a unit is roughly a millisecond of one core. With one
   * thread, a solve that this limit ends gives the same plan on every run.
   */
  public SolveOptions withWorkLimit(long units) {
    require(units > 0, "the work limit " + units + " is not positive");
    return with(copy -> copy.workLimit = units);
  }

  public SolveOptions withThreads(int count) {
    require(
        count >= 1 && count <= MAX_THREADS,
        "the number of threads is " + count + ", but must be from 1 to " + MAX_THREADS);
    return with(copy -> copy.threads = count);
  }

  public SolveOptions withPricing(Pricing choice) {
    return with(copy -> copy.pricing = choice);
  }

  /**
   * Allows breaches as a last resort. A task that no team could serve without one is soft from the
   * start, and all tasks become soft only when no plan is found that way. At a breach price of 0
   * they all become soft as soon as any must.
   */
  public SolveOptions withBestEffort(boolean allowed) {
    return with(copy -> copy.bestEffort = allowed);
  }

  /**
   * Starts from a plan for an earlier version of the instance, on the same time grid. Whatever in
   * it no longer fits is repaired or ignored.
   */
  public SolveOptions withPrevious(Plan plan) {
    return with(copy -> copy.previous = plan);
  }

  /** Stops, as at a limit, once this is true. It is asked often, and from the solve's threads. */
  public SolveOptions withCancellation(BooleanSupplier isCancelled) {
    return with(copy -> copy.cancelled = isCancelled);
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  public long workLimit() {
    return workLimit;
  }

  public int threads() {
    return threads;
  }

  public Pricing pricing() {
    return pricing;
  }

  public boolean bestEffort() {
    return bestEffort;
  }

  public Optional<Plan> previous() {
    return Optional.ofNullable(previous);
  }

  public BooleanSupplier cancellation() {
    return cancelled;
  }

  private SolveOptions with(Consumer<SolveOptions> change) {
    SolveOptions copy = new SolveOptions();
    copy.timeLimit = timeLimit;
    copy.workLimit = workLimit;
    copy.threads = threads;
    copy.pricing = pricing;
    copy.bestEffort = bestEffort;
    copy.previous = previous;
    copy.cancelled = cancelled;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
