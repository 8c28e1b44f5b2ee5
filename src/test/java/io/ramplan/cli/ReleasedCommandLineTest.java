package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ReleasedCommandLineTest {
  /** A new flag is added to the file on purpose, since it can then never be taken back. */
  @Test
  void offersExactlyTheListedCommandsAndFlags() throws IOException {
    List<String> released = new ArrayList<>();
    for (String line : Files.readAllLines(Released.file("command-line.txt"))) {
      String[] words = line.split(" ", -1);
      released.add(words[0]);
      Arrays.stream(words).skip(1).forEach(flag -> released.add(words[0] + " " + flag));
    }

    assertThat(offered()).containsExactlyInAnyOrderElementsOf(released);
  }

  private static List<String> offered() {
    List<String> offered = new ArrayList<>();
    new CommandLine(Main.class)
        .getSubcommands()
        .forEach(
            (name, command) -> {
              offered.add(name);
              command.getCommandSpec().options().stream()
                  .filter(option -> !option.usageHelp() && !option.versionHelp())
                  .flatMap(option -> Arrays.stream(option.names()))
                  .forEach(flag -> offered.add(name + " " + flag));
            });
    return offered;
  }
}
