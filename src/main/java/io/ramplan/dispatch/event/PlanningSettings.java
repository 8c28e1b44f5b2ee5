package io.ramplan.dispatch.event;

import java.time.Duration;

/**
 * How a station plans.
 *
 * @param step the planning grid
 * @param horizon how far ahead a task's earliest start may lie for it to be planned
 * @param replanEvery how often the horizon rolls on when nothing else happens
 * @param notice how long before it leaves a team is told of its tour
 * @param breachPrice what a breached task costs, times its weight
 * @param changePrice what each departure from what crews were told costs
 * @param timeLimit for one re-plan
 * @param workLimit for a re-plan's solver, which makes the re-plan repeatable; 0 for none
 * @param coalesce the longest that a change waits for the rest of its burst
 * @param acknowledgeWithin how long a team has to acknowledge; 0 if teams never do
 * @param feedSilence how long without flight news raises an alert; 0 for never
 * @param refitEvery the least time between two fits of the travel model; 0 for no fits
 * @param assumeProgress whether plans are taken to run as published, for want of a progress feed
 */
public record PlanningSettings(
    Duration step,
    Duration horizon,
    Duration replanEvery,
    Duration notice,
    double serviceLevel,
    double workforceQuantile,
    double breachPrice,
    double changePrice,
    Duration timeLimit,
    long workLimit,
    Duration coalesce,
    Duration acknowledgeWithin,
    Duration feedSilence,
    Duration refitEvery,
    boolean assumeProgress) {

  public static final PlanningSettings DEFAULT = builder().build();

  public PlanningSettings {
    Check.range(step, Duration.ofSeconds(30), Duration.ofMinutes(15), "the step");
    Check.that(
        step.toNanosPart() == 0 && 3600 % step.toSeconds() == 0,
        "the step of "
            + step.toMillis() / 1000.0
            + " s does not divide an hour into whole seconds");
    Check.range(horizon, step, step.multipliedBy(2_000), "the horizon");
    Check.range(replanEvery, Duration.ofSeconds(1), horizon, "the time between re-plans");
    Check.range(notice, Duration.ZERO, horizon, "the notice");
    Check.that(
        serviceLevel > 0 && serviceLevel <= 1,
        "the service level is " + serviceLevel + ", but must be above 0 and at most 1");
    Check.that(
        workforceQuantile > 0 && workforceQuantile <= 1,
        "the workforce quantile is " + workforceQuantile + ", but must be above 0 and at most 1");
    Check.range(breachPrice, 0, 1_000_000, "the breach price");
    Check.range(changePrice, 0, 1_000_000, "the change price");
    Check.range(timeLimit, Duration.ofMillis(10), Duration.ofHours(1), "the time limit");
    Check.that(workLimit >= 0, "the work limit is " + workLimit + ", but must not be negative");
    Check.range(coalesce, Duration.ZERO, Duration.ofMinutes(5), "the wait for a burst");
    Check.withinADay(acknowledgeWithin, "the time to acknowledge");
    Check.withinADay(feedSilence, "the feed's silence");
    Check.withinADay(refitEvery, "the time between fits");
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Each method replaces the component with the same name. */
  public static final class Builder {
    private Duration step = Duration.ofMinutes(2);
    private Duration horizon = Duration.ofMinutes(60);
    private Duration replanEvery = Duration.ofMinutes(4);
    private Duration notice = Duration.ofMinutes(10);
    private double serviceLevel = 0.9;
    private double workforceQuantile = 0.9;
    private double breachPrice = 100;
    private double changePrice = 3;
    private Duration timeLimit = Duration.ofSeconds(1);
    private long workLimit;
    private Duration coalesce = Duration.ofMillis(400);
    private Duration acknowledgeWithin = Duration.ZERO;
    private Duration feedSilence = Duration.ofMinutes(30);
    private Duration refitEvery = Duration.ofMinutes(5);
    private boolean assumeProgress;

    private Builder() {}

    public Builder step(Duration value) {
      step = value;
      return this;
    }

    public Builder horizon(Duration value) {
      horizon = value;
      return this;
    }

    public Builder replanEvery(Duration value) {
      replanEvery = value;
      return this;
    }

    public Builder notice(Duration value) {
      notice = value;
      return this;
    }

    public Builder serviceLevel(double value) {
      serviceLevel = value;
      return this;
    }

    public Builder workforceQuantile(double value) {
      workforceQuantile = value;
      return this;
    }

    public Builder breachPrice(double value) {
      breachPrice = value;
      return this;
    }

    public Builder changePrice(double value) {
      changePrice = value;
      return this;
    }

    public Builder timeLimit(Duration value) {
      timeLimit = value;
      return this;
    }

    public Builder workLimit(long value) {
      workLimit = value;
      return this;
    }

    public Builder coalesce(Duration value) {
      coalesce = value;
      return this;
    }

    public Builder acknowledgeWithin(Duration value) {
      acknowledgeWithin = value;
      return this;
    }

    public Builder feedSilence(Duration value) {
      feedSilence = value;
      return this;
    }

    public Builder refitEvery(Duration value) {
      refitEvery = value;
      return this;
    }

    public Builder assumeProgress(boolean value) {
      assumeProgress = value;
      return this;
    }

    public PlanningSettings build() {
      return new PlanningSettings(
          step,
          horizon,
          replanEvery,
          notice,
          serviceLevel,
          workforceQuantile,
          breachPrice,
          changePrice,
          timeLimit,
          workLimit,
          coalesce,
          acknowledgeWithin,
          feedSilence,
          refitEvery,
          assumeProgress);
    }
  }
}
