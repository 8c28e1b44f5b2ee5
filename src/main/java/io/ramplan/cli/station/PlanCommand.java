package io.ramplan.cli.station;

import io.ramplan.cli.console.PlanFiles;
import io.ramplan.cli.console.ProgressBar;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.plan.Timeline;
import io.ramplan.formats.station.StationFolder;
import io.ramplan.simulation.Rehearsal;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramplan plan}. */
@Command(
    name = "plan",
    description = {
      "Plan a station folder's whole flight list, with no broker.",
      "The live station's code is run through the day, as if every team did as planned."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan plan my-airport",
      "  ramplan plan my-airport --date 2026-05-04 --html plan.html --csv plan.csv"
    })
@SuppressWarnings("NullAway.Init")
public final class PlanCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private FolderOnDay source;

  @Option(names = "--json", description = "Print the plan as one JSON object.")
  private boolean json;

  @Mixin private PlanFiles saved;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    StationFolder folder = FolderReport.usable(source.read(), err);
    saved.check(1, source.files());
    Rehearsal.Result result;
    try (ProgressBar bar = new ProgressBar(err)) {
      result =
          new Rehearsal(folder.eventsWith(folder.flightsAhead()))
              .play(share -> bar.show("planning", share))
              .orElseThrow(() -> new BadInputException("flights.csv has no flight to plan"));
    }
    FolderReport.print("warning", result.failures(), err);
    PlanReport report = new PlanReport(result.plan(), result.alerts());
    spec.commandLine().getOut().print(json ? report.json() : report.text());
    saved.save(Timeline.of(result.plan()), result.alerts());
  }
}
