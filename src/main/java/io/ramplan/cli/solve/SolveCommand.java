package io.ramplan.cli.solve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.cli.console.PlanFiles;
import io.ramplan.cli.console.SolveProgress;
import io.ramplan.cli.options.Flags;
import io.ramplan.cli.options.SolveCases;
import io.ramplan.cli.options.SolveWindows;
import io.ramplan.formats.instance.Case;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.formats.plan.Timeline;
import io.ramplan.model.Instance;
import io.ramplan.model.Prices;
import io.ramplan.simulation.plan.TravelAssumption;
import io.ramplan.solver.Pricing;
import io.ramplan.solver.Solution;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramplan solve}. */
@Command(
    name = "solve",
    description = "Plan the teams for instance files in the paper's format.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan solve peak.json --strength 0.6 --html plan.html",
      "  ramplan solve peak.json --workers 3=14,4=7,5=3 --best-effort --time-limit 5s",
      "  ramplan solve schedules/*.json --strength 0.5,0.7 --json"
    })
@SuppressWarnings("NullAway.Init")
public final class SolveCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Instance files.")
  private List<Path> files;

  @Mixin private SolveCases cases;

  @Option(
      names = "--time-limit",
      defaultValue = "180s",
      paramLabel = "DURATION",
      description = "For each case, such as 500ms, 5s or 3m (default: ${DEFAULT-VALUE}).")
  private Duration timeLimit;

  @Option(
      names = "--work-limit",
      paramLabel = "UNITS",
      description =
          "Stop after counted work, about a millisecond a unit. With --threads 1, every run then gives the same plan.")
  private long workLimit = Long.MAX_VALUE;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one per core, at most 8.")
  private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--pricing",
      paramLabel = "HOW",
      description = "auto (default), pool or labeling.")
  private Pricing pricing = Pricing.AUTO;

  @Option(
      names = "--travel",
      paramLabel = "AS",
      description =
          "stochastic (default), or plan as if every drive took its best, median, mean or worst time. The figures then assume that too; simulate shows the true ones.")
  private TravelAssumption travel = TravelAssumption.STOCHASTIC;

  @Mixin private SolveWindows windows;

  @Mixin private PlanFiles saved;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Override
  public void run() {
    cases.check();
    saved.check(files.size() * cases.perFile(), files);
    SolveOptions timed = windows.options(timeLimit, threads).withPricing(pricing);
    SolveOptions options = Flags.checked("--work-limit: ", () -> timed.withWorkLimit(workLimit));
    Prices prices = windows.prices();
    PrintWriter out = spec.commandLine().getOut();
    SolveTable table = new SolveTable(out, files.size() * cases.perFile() == 1);
    if (travel != TravelAssumption.STOCHASTIC) {
      spec.commandLine()
          .getErr()
          .printf("These figures take every drive to last its %s time.%n", travel.word());
    }
    for (Path path : files) {
      InstanceFile file = InstanceFile.read(path);
      for (Case result : cases.of(file, path, prices)) {
        Instance instance = travel.view(result.instance());
        Solution solution;
        try (SolveProgress progress = new SolveProgress(spec.commandLine().getErr(), file.name())) {
          progress.say("searching, for at most " + timeLimit.toSeconds() + " s");
          solution = Flags.checked(path + ": ", () -> Solver.solve(instance, options));
        }
        if (json) {
          out.println(toJson(result, solution));
        } else {
          table.print(result, solution);
        }
        saved.save(timeline(result, solution), List.of());
      }
    }
  }

  private Timeline timeline(Case result, Solution solution) {
    Timeline plan = Timeline.of(result, solution);
    return travel == TravelAssumption.STOCHASTIC
        ? plan
        : plan.noting("if every drive takes its " + travel.word() + " time");
  }

  private ObjectNode toJson(Case result, Solution solution) {
    ObjectNode line =
        ResultJson.write(
            result,
            solution.status(),
            solution.evaluation().orElse(null),
            solution.lowerBound(),
            solution.elapsed());
    line.put("travel", travel.word());
    solution.statistics().forEach(line.putObject("search")::put);
    return line;
  }
}
