package io.ramplan.cli.options;

import io.ramplan.bench.SyntheticPeaks;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.instance.Case;
import io.ramplan.formats.instance.InstanceFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose many cases: files or synthetic peaks, and their strengths. */
public final class CaseSet {
  private static final List<Double> ALL_STRENGTHS =
      List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);

  @Parameters(
      paramLabel = "PATH",
      description = "Instance files, or folders of them. With none, nine synthetic peaks.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--strength",
      split = ",",
      paramLabel = "S",
      description = "Default: a file's own workers or, if it has none, 0.1 to 0.9.")
  private List<Double> strengths = new ArrayList<>();

  /** Reads one file at a time, says so, and hands over its cases. */
  public void forEachFile(long peakSeed, PrintWriter err, Consumer<List<Case>> job) {
    strengths.forEach(strength -> Flags.requireShare("--strength", strength));
    List<Path> files = paths.stream().flatMap(CaseSet::instanceFiles).toList();
    List<InstanceFile> peaks = files.isEmpty() ? SyntheticPeaks.all(peakSeed) : List.of();
    int count = files.size() + peaks.size();
    for (int k = 0; k < count; k++) {
      InstanceFile file = files.isEmpty() ? peaks.get(k) : InstanceFile.read(files.get(k));
      err.printf("[%d/%d] %s%n", k + 1, count, file.name());
      job.accept(cases(file));
    }
  }

  private List<Case> cases(InstanceFile file) {
    if (strengths.isEmpty() && file.instance().workforce().at(0).total() > 0) {
      return List.of(new Case(file, null, file.instance()));
    }
    return (strengths.isEmpty() ? ALL_STRENGTHS : strengths)
        .stream()
            .distinct()
            .map(strength -> new Case(file, strength, file.atStrength(strength)))
            .toList();
  }

  private static Stream<Path> instanceFiles(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    try (Stream<Path> inside = Files.list(path)) {
      List<Path> files = inside.filter(each -> each.toString().endsWith(".json")).sorted().toList();
      if (files.isEmpty()) {
        throw new BadInputException(path + ": the folder has no .json file");
      }
      return files.stream();
    } catch (IOException e) {
      throw new BadInputException(path + ": cannot be read: " + e);
    }
  }
}
