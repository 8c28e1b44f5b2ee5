package io.ramplan.cli.console;

import io.ramplan.formats.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** A file that a user asked for. Its place is checked before the work that fills it. */
public final class OutputFile {
  private final Path target;

  public OutputFile(Path target, List<Path> inputs) {
    this.target = target;
    Path folder = target.toAbsolutePath().getParent();
    try {
      if (folder == null || !Files.isDirectory(folder)) {
        throw new NoSuchFileException(target.toString());
      }
      for (Path input : inputs) {
        if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
          throw new BadInputException(target + ": this is the input file; name another");
        }
      }
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  public void write(String text, String what, PrintWriter err) {
    try {
      Files.writeString(target, text);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
    err.println("wrote " + what + " to " + target);
  }

  public static BadInputException unwritable(Path target, IOException problem) {
    String cause =
        problem instanceof NoSuchFileException ? "its folder does not exist" : problem.toString();
    return new BadInputException(target + ": cannot be written: " + cause, problem);
  }
}
