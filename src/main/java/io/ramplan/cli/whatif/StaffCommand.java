package io.ramplan.cli.whatif;

import io.ramplan.cli.console.OutputFile;
import io.ramplan.cli.console.SolveProgress;
import io.ramplan.cli.options.Flags;
import io.ramplan.cli.options.SolveLimits;
import io.ramplan.cli.station.FolderReport;
import io.ramplan.cli.whatif.StaffReport.Subject;
import io.ramplan.dispatch.horizon.Workload;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.formats.instance.LevelNames;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.formats.station.StationFolder;
import io.ramplan.model.Instance;
import io.ramplan.simulation.Rehearsal;
import io.ramplan.solver.SolveOptions;
import io.ramplan.staffing.Staffing;
import io.ramplan.staffing.StaffingAdvice;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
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
public final class StaffCommand implements Runnable {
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

  @Option(
      names = "--shifts",
      split = ",",
      paramLabel = "HH:MM",
      defaultValue = "06:00,14:00,22:00",
      description =
          "For a station: when its shifts begin. Each is staffed for the tasks that may start in it (default: ${DEFAULT-VALUE}).")
  private List<LocalTime> shifts;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "For a station: the day for flights that have no date (default: today).")
  private @Nullable LocalDate day;

  @Mixin private SolveLimits limits;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Plot what further workers buy.")
  private @Nullable Path plot;

  @Option(
      names = "--json",
      description = "Print one JSON object for the instance, or for each shift.")
  private boolean json;

  @Override
  public void run() {
    Flags.requireRange("--further", further, 0, MOST_FURTHER);
    if (gamma != null) {
      Flags.requireShare("--gamma", gamma);
    }
    SolveOptions options = limits.options();
    boolean station = Files.isDirectory(path);
    OutputFile picture =
        plot == null
            ? null
            : new OutputFile(plot, station ? StationFolder.files(path) : List.of(path));
    List<StaffReport> reports = station ? adviseStation(options) : adviseInstance(options);
    if (picture != null && reports.stream().anyMatch(StaffReport::hasAnswer)) {
      picture.write(StaffPlot.svg(reports), "the plot", spec.commandLine().getErr());
    }
  }

  private List<StaffReport> adviseInstance(SolveOptions options) {
    InstanceFile file = InstanceFile.read(path);
    if (day != null || spec.commandLine().getParseResult().hasMatchedOption("--shifts")) {
      throw new BadInputException(
          path + ": --shifts and --date are for a station's folder, not for an instance file");
    }
    return List.of(
        advise(
            new Subject(file.name(), null),
            new LevelNames(file.levels()),
            file.instance(),
            options));
  }

  private List<StaffReport> adviseStation(SolveOptions options) {
    StationFolder folder =
        FolderReport.usable(
            StationFolder.onDay(path, null, day, Instant.now()), spec.commandLine().getErr());
    StationState state = new Rehearsal(folder.eventsWith(folder.flightsAhead())).state();
    LevelNames levels = new LevelNames(state.requireSetup().profile().levels());
    List<StaffReport> reports = new ArrayList<>();
    for (Workload shift :
        Flags.checked(path + ": in one shift ", () -> Workload.byShift(state, shifts))) {
      reports.add(
          advise(new Subject(folder.station(), shift.begins()), levels, shift.instance(), options));
    }
    if (reports.isEmpty()) {
      throw new BadInputException(path + ": no flight needs handling");
    }
    return reports;
  }

  private StaffReport advise(
      Subject subject, LevelNames levels, Instance given, SolveOptions options) {
    PrintWriter err = spec.commandLine().getErr();
    Instance instance = gamma == null ? given : given.toBuilder().workforceQuantile(gamma).build();
    StaffingAdvice advice;
    try (SolveProgress progress = new SolveProgress(err, subject.title())) {
      Staffing staffing =
          new Staffing(
              options,
              (workers, status) ->
                  progress.say(levels.text(workers) + " is " + ResultJson.word(status)));
      advice = Flags.checked(path + ": ", () -> staffing.advise(instance, further));
    }
    StaffReport report = new StaffReport(subject, levels, instance, advice);
    spec.commandLine().getOut().println(json ? report.json() : report.text());
    return report;
  }
}
