package io.ramplan.cli.station;

import io.ramplan.cli.console.OutputFile;
import io.ramplan.formats.station.SampleStation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramplan init}. */
@Command(
    name = "init",
    description = "Write a small, synthetic station folder, to edit into your own airport.",
    sortOptions = false,
    footer = {"", "Example:", "  ramplan init my-airport --station YYZ --zone America/Toronto"})
@SuppressWarnings("NullAway.Init")
public final class InitCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FOLDER",
      defaultValue = ".",
      description = "Where to write (default: here). No file is overwritten.")
  private Path folder;

  @Option(
      names = "--station",
      paramLabel = "CODE",
      description =
          "The airport's code, or one that starts with it, as YYZ-T1 does (default: HUB).")
  private String station = "HUB";

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The airport's time zone, such as Europe/Berlin (default: this machine's).")
  private ZoneId zone = ZoneId.systemDefault();

  @Override
  public void run() {
    try {
      SampleStation.write(folder, station, zone);
    } catch (IOException e) {
      throw OutputFile.unwritable(folder, e);
    }
    spec.commandLine()
        .getOut()
        .printf(
            """
            Wrote %1$s to %2$s. They work as they are:
              ramplan check %2$s    finds every fault
              ramplan plan %2$s     plans the whole flight list
              ramplan serve %2$s    runs it live
            """,
            String.join(", ", SampleStation.FILES), folder);
  }
}
