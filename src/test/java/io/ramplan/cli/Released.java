package io.ramplan.cli;

import java.nio.file.Path;

/** Files as a release wrote or offered them. They are never edited, only added to. */
final class Released {
  private Released() {}

  static Path file(String name) {
    return Path.of("src/test/resources/released", name);
  }
}
