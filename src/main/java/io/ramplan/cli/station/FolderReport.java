package io.ramplan.cli.station;

import io.ramplan.cli.console.Narration;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.Wording;
import io.ramplan.formats.station.Findings;
import io.ramplan.formats.station.StationFolder;
import java.io.PrintWriter;
import java.util.List;

/** Prints what is wrong with a station's folder. */
public final class FolderReport {
  private static final int MOST_WARNINGS = 20;

  private FolderReport() {}

  /** Warns of what a station can live with, and refuses a folder that has a fault. */
  public static StationFolder usable(StationFolder folder, PrintWriter err) {
    Findings findings = folder.findings();
    for (List<String> warnings : List.of(findings.mismatches(), findings.notes())) {
      print("warning", warnings.stream().limit(MOST_WARNINGS).toList(), err);
      if (warnings.size() > MOST_WARNINGS) {
        err.println(
            "warning: 'ramplan check' lists " + (warnings.size() - MOST_WARNINGS) + " more");
      }
    }
    print("fault", findings.faults(), err);
    if (!findings.faults().isEmpty()) {
      throw new BadInputException(
          "the folder has " + Wording.count(findings.faults().size(), "fault"));
    }
    return folder;
  }

  static void print(String kind, List<String> messages, PrintWriter to) {
    messages.forEach(message -> to.println(kind + ": " + Narration.plain(message)));
  }
}
