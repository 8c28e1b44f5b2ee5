package io.ramplan.cli.console;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.plan.PlanCsv;
import io.ramplan.formats.plan.Timeline;
import io.ramplan.web.PlanPage;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that save a plan as a page, or for a spreadsheet. */
@SuppressWarnings("NullAway.Init")
public final class PlanFiles {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Save the plan's timeline as one self-contained page.")
  private @Nullable Path html;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Save the plan as CSV, with a line per task.")
  private @Nullable Path csv;

  private @Nullable OutputFile page;
  private @Nullable OutputFile table;

  /** Refuses what could not be saved, before any time is spent on the plans. */
  public void check(int plans, List<Path> inputs) {
    if ((html != null || csv != null) && plans != 1) {
      throw new BadInputException(
          "--html and --csv save one plan, but there are " + plans + " cases");
    }
    if (html != null
        && csv != null
        && html.toAbsolutePath().normalize().equals(csv.toAbsolutePath().normalize())) {
      throw new BadInputException("--html and --csv both name " + csv);
    }
    page = html == null ? null : new OutputFile(html, inputs);
    table = csv == null ? null : new OutputFile(csv, inputs);
  }

  /** Writes the files that {@link #check} has let pass. */
  public void save(Timeline plan, List<Alert> openAlerts) {
    PrintWriter err = spec.commandLine().getErr();
    if (page != null) {
      page.write(PlanPage.of(plan, openAlerts), "the timeline", err);
    }
    if (table != null) {
      table.write(PlanCsv.of(plan), "the plan", err);
    }
  }
}
