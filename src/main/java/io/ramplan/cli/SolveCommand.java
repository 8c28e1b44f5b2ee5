package io.ramplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.model.Instance;
import io.ramplan.model.Prices;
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
      "  ramplan solve peak.json --strength 0.6",
      "  ramplan solve peak.json --workers 3=14,4=7,5=3 --best-effort --time-limit 5s",
      "  ramplan solve schedules/*.json --strength 0.5,0.7 --json"
    })
@SuppressWarnings("NullAway.Init")
final class SolveCommand implements Runnable {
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

  @Mixin private SolveWindows windows;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Override
  public void run() {
    cases.check();
    SolveOptions timed = windows.options(timeLimit, threads).withPricing(pricing);
    SolveOptions options =
        SolveWindows.checked("--work-limit: ", () -> timed.withWorkLimit(workLimit));
    Prices prices = windows.prices();
    PrintWriter out = spec.commandLine().getOut();
    SolveTable table = new SolveTable(out, files.size() * cases.perFile() == 1);
    for (Path path : files) {
      InstanceFile file = InstanceFile.read(path);
      for (ResultJson result : cases.of(file, path, prices)) {
        Instance instance = result.instance();
        Solution solution;
        try (SolveProgress progress =
            new SolveProgress(spec.commandLine().getErr(), file.name(), timeLimit)) {
          solution = SolveWindows.checked(path + ": ", () -> Solver.solve(instance, options));
        }
        if (json) {
          out.println(toJson(result, solution));
        } else {
          table.print(result, solution);
        }
      }
    }
  }

  private static ObjectNode toJson(ResultJson result, Solution solution) {
    ObjectNode line =
        result.write(
            solution.status(),
            solution.evaluation().orElse(null),
            solution.lowerBound(),
            solution.elapsed());
    solution.statistics().forEach(line.putObject("search")::put);
    return line;
  }
}
