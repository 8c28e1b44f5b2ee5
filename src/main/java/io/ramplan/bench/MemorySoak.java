package io.ramplan.bench;

import io.ramplan.formats.BadInputException;
import io.ramplan.model.Instance;
import io.ramplan.solver.SolveOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Solves cases over and over, and prints the resident memory of the process, native included. */
public final class MemorySoak {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final int READINGS = 10;

  private MemorySoak() {}

  /** The contenders take turns. */
  public static void run(
      List<Instance> cases,
      List<Contender> contenders,
      SolveOptions options,
      int solves,
      PrintWriter out) {
    if (!Files.isReadable(STATUS)) {
      throw new BadInputException("--soak reads " + STATUS + ", which only Linux has");
    }
    Comparison.line(out, "%8s %12s %9s", "solves", "resident MB", "of first");
    double first = 0;
    for (int done = 1; done <= solves; done++) {
      Instance instance = cases.get(done / contenders.size() % cases.size());
      contenders.get(done % contenders.size()).run(instance, options);
      if (done % Math.max(1, solves / READINGS) == 0) {
        double resident = residentMegabytes();
        first = first == 0 ? resident : first;
        Comparison.line(out, "%8d %12.0f %9.3f", done, resident, resident / first);
      }
    }
  }

  private static double residentMegabytes() {
    try {
      String line =
          Files.readAllLines(STATUS).stream()
              .filter(each -> each.startsWith("VmRSS"))
              .findFirst()
              .orElseThrow();
      return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
