package io.ramplan.cli.solve;

import io.ramplan.bench.Attempt;
import io.ramplan.bench.Comparison;
import io.ramplan.bench.Contender;
import io.ramplan.bench.MemorySoak;
import io.ramplan.bench.SyntheticPeaks;
import io.ramplan.bench.WarmStarts;
import io.ramplan.cli.options.CaseSet;
import io.ramplan.cli.options.SolveWindows;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.instance.Case;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.formats.instance.InstanceWriter;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.model.Instance;
import io.ramplan.solver.SolveOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramplan bench}. */
@Command(
    name = "bench",
    description = "Measure the solver, alone or beside its rivals.",
    sortOptions = false,
    footer = {
      "",
      "Contenders: ramplan; baseline (a list of routes and CBC); annealing (with",
      "--best-effort); the paper's ablations basic, no-switch, no-cuts and",
      "no-finish-branching; its peer yuan; and glop (every LP on OR-Tools).",
      "",
      "Examples:",
      "  ramplan bench --contenders ramplan,baseline",
      "  ramplan bench instances/ --strength 0.5,0.6 --contenders ramplan,no-cuts,yuan",
      "  ramplan bench --strength 0.3 --best-effort --contenders ramplan,annealing",
      "  ramplan bench --write peaks/"
    })
@SuppressWarnings("NullAway.Init")
public final class BenchCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private CaseSet cases;

  @Option(
      names = "--contenders",
      split = ",",
      paramLabel = "NAME",
      description = "Who runs; the others are compared with the first (default: ramplan).")
  private List<String> names = List.of("ramplan");

  @Option(
      names = "--time-limit",
      defaultValue = "10s",
      paramLabel = "DURATION",
      description = "For each case and contender (default: ${DEFAULT-VALUE}).")
  private Duration timeLimit;

  @Option(names = "--threads", paramLabel = "N", description = "Default: 1.")
  private int threads = 1;

  @Mixin private SolveWindows windows;

  @Option(names = "--seed", paramLabel = "N", description = "For the synthetic peaks (default: 1).")
  private long seed = 1;

  @Option(
      names = "--warm-start",
      description = "Instead, delay one flight, and compare warm and cold re-solves.")
  private boolean warmStart;

  @Option(
      names = "--soak",
      paramLabel = "SOLVES",
      description = "Instead, solve this often, and show the resident memory.")
  private int soak;

  @Option(
      names = "--write",
      paramLabel = "FOLDER",
      description = "Instead, save the synthetic peaks as instance files.")
  private @Nullable Path write;

  @Option(
      names = "--json",
      description = "Print each attempt as a solve result, and the table on standard error.")
  private boolean json;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter report = json ? spec.commandLine().getErr() : out;

    if (Stream.of(write != null, soak > 0, warmStart).filter(mode -> mode).count() > 1) {
      throw new BadInputException("--write, --soak and --warm-start exclude each other");
    }
    SolveOptions options = windows.options(timeLimit, threads);
    List<Contender> contenders = names.stream().map(name -> contender(name, options)).toList();
    if (write == null) {
      contenders.forEach(contender -> contender.prepare(options));
    }
    if (write != null) {
      for (InstanceFile peak : SyntheticPeaks.all(seed)) {
        report.println(InstanceWriter.write(peak, write));
      }
    } else if (soak > 0) {
      List<Instance> instances = new ArrayList<>();
      forEachCase(each -> instances.add(each.instance()));
      MemorySoak.run(instances, contenders, options, soak, report);
    } else if (warmStart) {
      WarmStarts warmStarts = new WarmStarts();
      forEachCase(each -> warmStarts.add(each.instance(), options));
      warmStarts.print(report);
    } else {
      Comparison comparison = new Comparison(contenders);
      forEachCase(each -> comparison.add(each.strength(), attempts(each, contenders, options)));
      comparison.print(report);
    }
  }

  private List<Attempt> attempts(Case problem, List<Contender> contenders, SolveOptions options) {
    List<Attempt> attempts = new ArrayList<>();
    for (Contender contender : contenders) {
      Attempt attempt = contender.run(problem.instance(), options);
      attempts.add(attempt);
      if (json) {
        var line =
            ResultJson.write(
                problem, attempt.status(), attempt.plan(), attempt.bound(), attempt.elapsed());
        spec.commandLine().getOut().println(line.put("contender", contender.word()));
      }
    }
    return attempts;
  }

  private static Contender contender(String name, SolveOptions options) {
    List<String> known = Arrays.stream(Contender.values()).map(Contender::word).toList();
    if (!known.contains(name)) {
      throw new BadInputException("--contenders: " + name + " is not one of " + known);
    }
    Contender contender = List.of(Contender.values()).get(known.indexOf(name));
    if (!contender.supports(options.bestEffort())) {
      String how = options.bestEffort() ? "without" : "with";
      throw new BadInputException("--contenders: " + name + " runs only " + how + " --best-effort");
    }
    return contender;
  }

  private void forEachCase(Consumer<Case> job) {
    cases.forEachFile(
        seed,
        spec.commandLine().getErr(),
        ofFile -> ofFile.stream().map(this::priced).forEach(job));
  }

  private Case priced(Case problem) {
    return new Case(
        problem.file(),
        problem.strength(),
        problem.instance().toBuilder().prices(windows.prices()).build());
  }
}
