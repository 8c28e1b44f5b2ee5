package io.ramplan.cli.options;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.instance.Case;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Prices;
import io.ramplan.model.Workforce;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that turn an instance file into cases: its workforce, and gamma. */
public final class SolveCases {
  private static final int MAX_WORKERS = 100_000;

  @Option(
      names = "--strength",
      split = ",",
      paramLabel = "S",
      description =
          "Size the workforce from 0 (just one team of each kind) to 1 (every task at once). Each value is a case.")
  private List<Double> strengths = new ArrayList<>();

  @Option(
      names = "--workers",
      split = ",",
      paramLabel = "LEVEL=N",
      description = "The workers of each skill level. With neither option, those in the file.")
  private Map<String, Integer> workers = new LinkedHashMap<>();

  @Option(
      names = "--gamma",
      paramLabel = "Q",
      description =
          "The quantile of each drive for which workers are reserved (default: ${DEFAULT-VALUE}).")
  private double gamma = 0.9;

  public void check() {
    if (!strengths.isEmpty() && !workers.isEmpty()) {
      throw new BadInputException("--strength and --workers both set the workforce; give one");
    }
    strengths.forEach(strength -> Flags.requireShare("--strength", strength));
    Flags.requireShare("--gamma", gamma);
    workers.forEach(
        (level, count) -> Flags.requireRange("--workers " + level, count, 0, MAX_WORKERS));
  }

  public int perFile() {
    return Math.max(1, strengths.size());
  }

  public List<Case> of(InstanceFile file, Path path, Prices prices) {
    Instance.Builder builder = file.instance().toBuilder().workforceQuantile(gamma).prices(prices);
    if (strengths.isEmpty()) {
      builder.workforce(Workforce.constant(statedWorkers(file, path)));
      return List.of(new Case(file, null, builder.build()));
    }
    List<Case> cases = new ArrayList<>();
    for (double strength : strengths) {
      builder.workforce(Workforce.constant(file.workersAtStrength(strength)));
      cases.add(new Case(file, strength, builder.build()));
    }
    return cases;
  }

  private Headcount statedWorkers(InstanceFile file, Path path) {
    if (workers.isEmpty()) {
      Headcount inFile = file.instance().workforce().at(0);
      if (inFile.total() == 0 && !file.instance().tasks().isEmpty()) {
        throw new BadInputException(
            path + ": workers: there are none, so give --strength or --workers");
      }
      return inFile;
    }
    for (String level : workers.keySet()) {
      if (!file.levels().contains(level)) {
        throw new BadInputException(
            "--workers: level "
                + level
                + " is not among the levels "
                + file.levels()
                + " of "
                + path);
      }
    }
    return Headcount.of(
        file.levels().stream().mapToInt(level -> workers.getOrDefault(level, 0)).toArray());
  }
}
