package io.ramplan.solver.master;

import io.ramplan.solver.lp.LinearProgram;
import io.ramplan.solver.problem.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a master LP's variables stands for which column. */
final class Variables {
  private final LinearProgram lp;

  /** Null for a slack or an artificial variable. */
  private final List<@Nullable Column> byVariable = new ArrayList<>();

  private final Set<Column> present = new HashSet<>();
  private final BitSet disabled = new BitSet();

  Variables(LinearProgram lp) {
    this.lp = lp;
  }

  int count() {
    return byVariable.size();
  }

  int columnCount() {
    return present.size();
  }

  /** Gives a column the next variable, unless it has one. */
  boolean register(Column column) {
    return present.add(column) && byVariable.add(column);
  }

  /** Notes that the next variable is no column. */
  void skip() {
    byVariable.add(null);
  }

  void disable(int variable) {
    lp.disable(variable);
    disabled.set(variable);
  }

  void weighCosts(double weight) {
    ofColumns().forEach(variable -> lp.setCost(variable, weight * column(variable).route().cost));
  }

  double[] coefficients(Row row) {
    double[] coefficients = new double[present.isEmpty() ? 0 : count()];
    for (int variable = 0; variable < coefficients.length; variable++) {
      Column column = byVariable.get(variable);
      if (column != null) {
        coefficients[variable] = row.coefficient(column.route(), column.profile());
      }
    }
    return coefficients;
  }

  int[] failing(Predicate<Column> allowed) {
    int[] failing = new int[count()];
    int found = 0;
    for (int variable = 0; variable < failing.length; variable++) {
      Column column = byVariable.get(variable);
      if (column != null && !allowed.test(column)) {
        failing[found++] = variable;
      }
    }
    return Arrays.copyOf(failing, found);
  }

  Support support() {
    List<Column> used = new ArrayList<>();
    double[] values = new double[count()];
    for (int variable = 0; variable < values.length; variable++) {
      Column column = byVariable.get(variable);
      if (column != null && lp.value(variable) > Support.TOLERANCE / 10) {
        values[used.size()] = lp.value(variable);
        used.add(column);
      }
    }
    return new Support(used, values);
  }

  List<Column> all() {
    return ofColumns().mapToObj(this::column).toList();
  }

  List<Column> basic() {
    return ofColumns().filter(lp::isBasic).mapToObj(this::column).toList();
  }

  /** The columns outside the basis whose reduced cost is below a gap, cheapest first. */
  Stream<Column> spare(double gap) {
    return ofColumns()
        .filter(each -> !lp.isBasic(each) && !disabled.get(each) && lp.reducedCost(each) < gap)
        .boxed()
        .sorted(Comparator.comparingDouble(lp::reducedCost))
        .map(this::column);
  }

  private IntStream ofColumns() {
    return IntStream.range(0, count()).filter(variable -> byVariable.get(variable) != null);
  }

  private Column column(int variable) {
    return Objects.requireNonNull(byVariable.get(variable));
  }
}
