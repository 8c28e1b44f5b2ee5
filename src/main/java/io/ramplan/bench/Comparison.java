package io.ramplan.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The contenders' attempts at the same cases, as the paper's table and its tests. */
public final class Comparison {
  private record Row(String kind, List<Attempt> attempts) {
    boolean hasPlan() {
      return attempts.stream().anyMatch(Attempt::hasPlan);
    }
  }

  private final List<Contender> contenders;
  private final List<Row> rows = new ArrayList<>();

  /** The others are compared with the first. */
  public Comparison(List<Contender> contenders) {
    this.contenders = contenders;
  }

  /** Adds one case, with an attempt for each contender in order. */
  public void add(@Nullable Double strength, List<Attempt> attempts) {
    String kind =
        strength == null ? "" : strength < 0.55 ? "hard" : strength < 0.75 ? "medium" : "easy";
    rows.add(new Row(kind, attempts));
  }

  public void print(PrintWriter out) {
    out.println(
        "Cases with a plan. Objective and bound are means over those for which all found one.");
    line(
        out,
        "%-7s %-20s %6s %6s %8s %7s %10s %10s %8s",
        "class",
        "contender",
        "cases",
        "plans",
        "proven",
        "gap",
        "objective",
        "bound",
        "seconds");
    for (String kind : List.of("easy", "medium", "hard", "all")) {
      List<Row> ofKind =
          select(row -> row.hasPlan() && (kind.equals("all") || row.kind.equals(kind)));
      for (int k = 0; k < contenders.size() && !ofKind.isEmpty(); k++) {
        printClass(out, kind, k, ofKind);
      }
    }
    out.println();
    line(out, "%-20s %8s %8s %11s %10s", "All cases", "decided", "open", "seconds", "longest");
    for (int k = 0; k < contenders.size(); k++) {
      List<Attempt> all = attempts(rows, k);
      long decided = all.stream().filter(Attempt::isDecided).count();
      double longest = all.stream().mapToDouble(Attempt::seconds).max().orElse(0);
      line(
          out,
          "%-20s %8d %8d %11.2f %10.2f",
          contenders.get(k).word(),
          decided,
          all.size() - decided,
          sum(all, Attempt::seconds),
          longest);
    }
    for (int k = 1; k < contenders.size(); k++) {
      printAgainstFirst(out, k);
    }
  }

  private void printClass(PrintWriter out, String kind, int k, List<Row> cases) {
    List<Attempt> all = attempts(cases, k);
    List<Attempt> common =
        attempts(
            cases.stream().filter(row -> row.attempts.stream().allMatch(Attempt::hasPlan)).toList(),
            k);
    line(
        out,
        "%-7s %-20s %6d %6d %7.2f%% %6.2f%% %10.2f %10.2f %8.3f",
        kind,
        contenders.get(k).word(),
        all.size(),
        all.stream().filter(Attempt::hasPlan).count(),
        100 * sum(all, each -> each.gap() == 0 ? 1 : 0) / all.size(),
        100 * sum(all, Attempt::gap) / all.size(),
        sum(common, Attempt::total) / Math.max(1, common.size()),
        sum(common, Attempt::bound) / Math.max(1, common.size()),
        sum(all, Attempt::seconds) / all.size());
  }

  private void printAgainstFirst(PrintWriter out, int k) {
    out.println();
    line(out, "%s against %s", contenders.get(0).word(), contenders.get(k).word());
    List<Row> decided =
        select(row -> row.attempts.get(0).isDecided() && row.attempts.get(k).isDecided());
    printRatio(out, "time on the %d cases that both decide", decided, k, Attempt::seconds);
    List<Row> planned =
        select(row -> row.attempts.get(0).hasPlan() && row.attempts.get(k).hasPlan());
    printRatio(out, "cost on the %d cases that both plan", planned, k, Attempt::total);
    List<Row> open =
        select(
            row ->
                row.hasPlan()
                    && !(row.attempts.get(0).isDecided() && row.attempts.get(k).isDecided()));
    printTest(
        out,
        "median gap saved, in points, where either is open",
        PermutationTest.ofMedian(savings(open, k, each -> 100 * each.gap())));
    printTest(
        out, "mean seconds saved", PermutationTest.ofMean(savings(rows, k, Attempt::seconds)));
  }

  private static void printRatio(
      PrintWriter out, String what, List<Row> cases, int k, ToDoubleFunction<Attempt> figure) {
    double first = sum(attempts(cases, 0), figure);
    double other = sum(attempts(cases, k), figure);
    if (other > 0) {
      line(
          out,
          "  %s: %.2f against %.2f, a ratio of %.3f",
          what.formatted(cases.size()),
          first,
          other,
          first / other);
    }
  }

  private static void printTest(PrintWriter out, String what, PermutationTest test) {
    line(
        out,
        "  %s: %.3f (%d pairs, p = %.4f, effect size %.2f)",
        what,
        test.statistic(),
        test.pairs(),
        test.p(),
        test.effect());
  }

  private static double[] savings(List<Row> cases, int k, ToDoubleFunction<Attempt> figure) {
    return cases.stream()
        .mapToDouble(
            row ->
                figure.applyAsDouble(row.attempts.get(k))
                    - figure.applyAsDouble(row.attempts.get(0)))
        .toArray();
  }

  private List<Row> select(Predicate<Row> wanted) {
    return rows.stream().filter(wanted).toList();
  }

  private static List<Attempt> attempts(List<Row> cases, int k) {
    return cases.stream().map(row -> row.attempts.get(k)).toList();
  }

  private static double sum(List<Attempt> attempts, ToDoubleFunction<Attempt> figure) {
    return attempts.stream().mapToDouble(figure).sum();
  }

  static void line(PrintWriter out, String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }
}
