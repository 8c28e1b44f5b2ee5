package io.ramplan.simulation.plan;

import io.ramplan.model.Instance;
import io.ramplan.simulation.Draws;

/**
 * Numbered draws of all travel times. A drive's luck depends only on the seed, the scenario and its
 * two ends, so every plan meets the same luck on the same drive, in whichever bin it falls.
 */
public record Scenarios(int count, long seed) {
  /** An interval needs two. */
  public static final int FEWEST = 2;

  public static final int MOST = 1_000_000;

  public Scenarios {
    if (count < FEWEST || count > MOST) {
      throw new IllegalArgumentException(count + " is not from " + FEWEST + " to " + MOST);
    }
  }

  /** The instance as a planner would see it who knew that this scenario was coming. */
  public Instance foreseen(Instance instance, int scenario) {
    return instance.toBuilder().travel(travel(instance, scenario)).build();
  }

  CertainTravel travel(Instance instance, int scenario) {
    Draws draws = new Draws(new Draws(seed).of(String.valueOf(scenario)).nextLong());
    return new CertainTravel(
        instance.travel(), (leg, from, to) -> leg.quantile(draws.of(from, to).nextDouble()));
  }
}
