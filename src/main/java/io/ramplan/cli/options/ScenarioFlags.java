package io.ramplan.cli.options;

import io.ramplan.simulation.plan.Scenarios;
import picocli.CommandLine.Option;

/** The options that choose the travel times on which plans are played. */
public final class ScenarioFlags {
  @Option(
      names = "--scenarios",
      paramLabel = "N",
      description = "How often each plan is played (default: ${DEFAULT-VALUE}).")
  private int count = 500;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the draws (default: 1).")
  private long seed = 1;

  public Scenarios scenarios() {
    return Flags.checked("--scenarios: ", () -> new Scenarios(count, seed));
  }
}
