package io.ramplan.cli;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.formats.instance.LevelNames;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.model.Instance;
import io.ramplan.solver.SolveOptions;
import io.ramplan.staffing.Staffing;
import io.ramplan.staffing.StaffingAdvice;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramplan staff}. */
@Command(
    name = "staff",
    description = "Find the fewest workers that keep the service level, and what more would buy.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan staff peak.json --plot staff.svg",
      "  ramplan staff my-airport --shifts 05:00,13:00,21:00"
    })
@SuppressWarnings("NullAway.Init")
final class StaffCommand implements Runnable {
  private static final int MOST_FURTHER = 100;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PATH", description = "An instance file, or a station's folder.")
  private Path path;

  @Option(
      names = "--further",
      paramLabel = "N",
      description = "How many further workers of each level to price (default: ${DEFAULT-VALUE}).")
  private int further = 4;

  @Option(
      names = "--gamma",
      paramLabel = "Q",
      description =
          "The quantile of each drive for which workers are reserved (default: 0.9, or the station's).")
  private @Nullable Double gamma;

  @Mixin private SolveLimits limits;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Plot what further workers buy.")
  private @Nullable Path plot;

  @Option(
      names = "--json",
      description = "Print one JSON object for the instance, or for each shift.")
  private boolean json;

  @Override
  public void run() {
    if (further < 0 || further > MOST_FURTHER) {
      throw new BadInputException("--further: " + further + " is not from 0 to " + MOST_FURTHER);
    }
    if (gamma != null) {
      SolveCases.requireShare("--gamma", gamma);
    }
    SolveOptions options = limits.options();
    OutputFile picture = plot == null ? null : new OutputFile(plot, List.of(path));
    InstanceFile file = InstanceFile.read(path);
    List<StaffReport> reports = new ArrayList<>();
    reports.add(advise(file.name(), new LevelNames(file.levels()), file.instance(), options));
    if (picture != null) {
      picture.write(StaffPlot.svg(reports), "the plot", spec.commandLine().getErr());
    }
  }

  private StaffReport advise(String name, LevelNames levels, Instance given, SolveOptions options) {
    PrintWriter err = spec.commandLine().getErr();
    Instance instance = gamma == null ? given : given.toBuilder().workforceQuantile(gamma).build();
    StaffingAdvice advice;
    try (SolveProgress progress = new SolveProgress(err, name)) {
      Staffing staffing =
          new Staffing(
              options,
              (workers, status) ->
                  progress.say(levels.text(workers) + " is " + ResultJson.word(status)));
      advice = SolveWindows.checked(path + ": ", () -> staffing.advise(instance, further));
    }
    StaffReport report = new StaffReport(name, levels, instance, advice);
    spec.commandLine().getOut().println(json ? report.json() : report.text());
    return report;
  }
}
