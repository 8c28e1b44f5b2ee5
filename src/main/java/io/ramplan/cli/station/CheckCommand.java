package io.ramplan.cli.station;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.Wording;
import io.ramplan.formats.station.Findings;
import io.ramplan.formats.station.StationFolder;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code ramplan check}. */
@Command(
    name = "check",
    description = {
      "Report all that is wrong with a station folder.",
      "Exits with 2 for a fault, or a mismatch between files. Notes are only for information."
    },
    sortOptions = false,
    footer = {"", "Example:", "  ramplan check my-airport"})
@SuppressWarnings("NullAway.Init")
public final class CheckCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private FolderOnDay source;

  @Override
  public void run() {
    StationFolder folder = source.read();
    Findings findings = folder.findings();
    PrintWriter out = spec.commandLine().getOut();
    FolderReport.print("fault", findings.faults(), out);
    FolderReport.print("mismatch", findings.mismatches(), out);
    FolderReport.print("note", findings.notes(), out);
    int faults = findings.faults().size();
    int mismatches = findings.mismatches().size();
    if (faults + mismatches > 0) {
      throw new BadInputException(
          "%s and %d %s.%s"
              .formatted(
                  Wording.count(faults, "fault"),
                  mismatches,
                  mismatches == 1 ? "mismatch" : "mismatches",
                  faults == 0 ? " The folder can be planned all the same" : ""));
    }
    out.printf(
        "%s is in order: %s, %s and %s, in the zone %s%n",
        folder.station(),
        Wording.count(folder.flights().size(), "flight"),
        Wording.count(folder.roster().size(), "worker"),
        Wording.count(folder.observations().size(), "observed trip"),
        folder.zone());
  }
}
