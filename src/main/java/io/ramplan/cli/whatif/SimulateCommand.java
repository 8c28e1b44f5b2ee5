package io.ramplan.cli.whatif;

import io.ramplan.cli.options.ScenarioFlags;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.formats.instance.PlanFile;
import io.ramplan.simulation.plan.Scenarios;
import io.ramplan.simulation.plan.SimulatedPlan;
import io.ramplan.simulation.plan.Simulation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramplan simulate}. */
@Command(
    name = "simulate",
    description = "Play plans under random travel times, and see what they are worth.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan solve peak.json --strength 0.6 --json > plan.json",
      "  ramplan simulate peak.json plan.json",
      "  ramplan simulate peak.json plan.json other-plan.json --scenarios 5000"
    })
@SuppressWarnings("NullAway.Init")
public final class SimulateCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PLAN.json",
      description =
          "One result of solve --json. Further ones are compared with the first, on the same draws.")
  private List<Path> paths;

  @Mixin private ScenarioFlags draws;

  @Option(names = "--json", description = "Print one JSON object for each plan.")
  private boolean json;

  @Override
  public void run() {
    Scenarios scenarios = draws.scenarios();
    InstanceFile instance = InstanceFile.read(file);
    List<PlanFile> plans = paths.stream().map(path -> PlanFile.read(path, instance)).toList();
    PrintWriter out = spec.commandLine().getOut();
    SimulatedPlan first = null;
    for (int index = 0; index < plans.size(); index++) {
      PlanFile plan = plans.get(index);
      SimulatedPlan played = Simulation.run(plan.instance(), plan.plan(), scenarios);
      SimulateReport report =
          new SimulateReport(paths.get(index), scenarios, plan.exactObjective(), played, first);
      out.println(json ? report.json() : report.text());
      first = first == null ? played : first;
    }
  }
}
