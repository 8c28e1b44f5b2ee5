package io.ramplan.cli.whatif;

import io.ramplan.cli.console.OutputFile;
import io.ramplan.cli.options.CaseSet;
import io.ramplan.cli.options.Flags;
import io.ramplan.cli.options.ScenarioFlags;
import io.ramplan.cli.options.SolveLimits;
import io.ramplan.simulation.plan.Scenarios;
import io.ramplan.solver.SolveOptions;
import io.ramplan.study.Findings;
import io.ramplan.study.Study;
import io.ramplan.study.StudyPlots;
import io.ramplan.study.StudySettings;
import io.ramplan.study.StudyTables;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramplan study}. */
@Command(
    name = "study",
    description =
        "Run the paper's comparison of 11 travel assumptions. It resumes where it stopped.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan study --strength 0.7 --time-limit 1s --out study",
      "  ramplan study schedules/ --time-limit 1s --foreseen 10 --out study"
    })
@SuppressWarnings("NullAway.Init")
public final class StudyCommand implements Runnable {
  private static final int MOST_JOBS = 256;
  private static final long PEAK_SEED = 1;

  @Spec private CommandSpec spec;
  @Mixin private CaseSet cases;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "For the journal, the tables and the plots (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("study");

  @Mixin private SolveLimits limits;
  @Mixin private ScenarioFlags draws;

  @Option(
      names = "--foreseen",
      paramLabel = "N",
      description =
          "How many of each case's scenarios are solved with perfect information (default: 2).")
  private int foreseen = 2;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Cases at once. Default: one per core, at most 8.")
  private int jobs = Math.min(8, Runtime.getRuntime().availableProcessors());

  @Override
  public void run() {
    StudySettings settings = settings();
    PrintWriter err = spec.commandLine().getErr();
    Findings findings;
    try {
      Files.createDirectories(folder);
      try (Study study = new Study(folder.resolve("journal.jsonl"), settings, jobs)) {
        cases.forEachFile(PEAK_SEED, err, study::add);
        findings = study.findings();
      }
    } catch (IOException e) {
      throw OutputFile.unwritable(folder, e);
    }
    String tables = StudyTables.markdown(findings);
    spec.commandLine().getOut().print(tables);
    spec.commandLine().getOut().flush();
    save("tables.md", tables, "the tables");
    save("service-levels.svg", StudyPlots.serviceLevels(findings), "the service levels");
    save("delays.svg", StudyPlots.delays(findings), "the lengths of delays");
  }

  private StudySettings settings() {
    Scenarios scenarios = draws.scenarios();
    Flags.requireRange("--foreseen", foreseen, 0, scenarios.count());
    Flags.requireRange("--jobs", jobs, 1, MOST_JOBS);
    SolveOptions options = limits.options();
    return new StudySettings(
        scenarios.count(),
        scenarios.seed(),
        foreseen,
        Math.max(1, options.timeLimit().toMillis()),
        options.workLimit());
  }

  private void save(String name, String text, String what) {
    new OutputFile(folder.resolve(name), List.of()).write(text, what, spec.commandLine().getErr());
  }
}
