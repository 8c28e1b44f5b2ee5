package io.ramplan.solver.master;

import io.ramplan.solver.lp.LinearProgram;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.problem.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The restricted master LP of one node, aggregated or disaggregated: cover each open item once,
 * within the workforce. Artificial variables at a penalty keep it feasible, and prove nothing.
 */
public final class Master implements AutoCloseable {
  private static final double[] NO_COEFFICIENTS = {};
  private static final double UNUSED_SLACK = 1e-3;

  public final Capacities capacities;

  private final Network network;
  private final Problem problem;
  private final LinearProgram lp;
  private final List<Column> fixed;
  private final boolean disaggregated;
  private final int[] rowOfItem;
  private final int itemRows;
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Integer> slacks = new ArrayList<>();
  private final List<Integer> artificials = new ArrayList<>();

  private final Variables variables;
  private int[] entryRows = {};
  private double[] entryValues = {};
  private double costWeight = 1;
  private double penalty;
  private Support support = new Support(List.of(), NO_COEFFICIENTS);

  /** Takes ownership of an empty LP, and fills it with what the restrictions leave of a start. */
  public Master(
      Network network,
      LinearProgram lp,
      Snapshot start,
      List<Column> fixed,
      Restrictions restrictions,
      boolean disaggregated) {
    this.network = network;
    this.problem = network.problem;
    this.lp = lp;
    this.fixed = fixed;
    variables = new Variables(lp);
    this.disaggregated = disaggregated;
    penalty = start.penalty();
    capacities = new Capacities(network, fixed, disaggregated);
    BitSet basic = new BitSet();
    rowOfItem = new int[problem.items];
    for (int item = 0; item < problem.items; item++) {
      rowOfItem[item] = restrictions.isOpen(item) ? addItemRow(item) : -1;
      if (rowOfItem[item] >= 0 && start.slackItems().get(item)) {
        basic.set(rowOfItem[item]);
      }
    }
    itemRows = variables.count();
    for (int k = 0; k < start.constraints().size(); k++) {
      add(start.constraints().get(k).shifted(fixed, -1));
      basic.set(slacks.get(k), start.slackConstraints().get(k));
    }
    for (int k = 0; k < start.columns().size(); k++) {
      inherit(start.columns().get(k), k < start.basicColumns(), restrictions, basic);
    }
    boolean[] wanted = new boolean[variables.count()];
    basic.stream().forEach(variable -> wanted[variable] = true);
    lp.suggestBasis(wanted);
  }

  private int addItemRow(int item) {
    boolean required = problem.isRequired(item);
    int slack = lp.addRow(NO_COEFFICIENTS, 1, required ? penalty : 0);
    variables.skip();
    if (required) {
      artificials.add(slack);
    }
    return slack;
  }

  /** A basic column that is now banned stays, held at zero, so that the basis stays optimal. */
  private void inherit(Column given, boolean isBasic, Restrictions restrictions, BitSet basic) {
    Column column = disaggregated ? given : new Column(given.route(), given.route().crew.base());
    boolean allowed = restrictions.allows(column);
    int variable = variables.count();
    if ((allowed || (isBasic && restrictions.isOpen(column.route()))) && add(column)) {
      basic.set(variable, isBasic);
      if (!allowed) {
        variables.disable(variable);
      }
    }
  }

  /** Adds a column, unless it is there already. */
  public boolean add(Column column) {
    if (!variables.register(column)) {
      return false;
    }
    Route route = column.route();
    int most = route.tasks.length + 1 + constraints.size();
    if (most > entryRows.length) {
      entryRows = new int[2 * most];
      entryValues = new double[2 * most];
    }
    int count = 0;
    for (int task : route.tasks) {
      entryRows[count++] = rowOfItem[task];
    }
    if (route.crew.item >= 0) {
      entryRows[count++] = rowOfItem[route.crew.item];
    }
    Arrays.fill(entryValues, 0, count, 1);
    for (int k = 0; k < constraints.size(); k++) {
      int coefficient = constraints.get(k).row().coefficient(route, column.profile());
      if (coefficient != 0) {
        entryRows[count] = itemRows + k;
        entryValues[count++] = coefficient;
      }
    }
    lp.addVariable(costWeight * route.cost, entryRows, entryValues, count);

    return true;
  }

  /** Adds a constraint on the tours that are not fixed. */
  public void add(Constraint constraint) {
    int[] row = {itemRows + constraints.size()};
    slacks.add(lp.addRow(variables.coefficients(constraint.row()), constraint.limit(), 0));
    variables.skip();
    constraints.add(constraint);
    if (constraint.limit() < 0) {
      artificials.add(lp.addVariable(artificialCost(), row, new double[] {-1}, 1));
      variables.skip();
    }
  }

  /** Solves the LP with every workforce row that it needs; false means numerical trouble. */
  public boolean solve(Budget budget) {
    while (lp.solve(budget)) {
      support = variables.support();
      List<Constraint> violated = capacities.violatedBy(support);
      budget.spend(3_000 + 10L * variables.count() * (1 + violated.size()));
      if (violated.isEmpty()) {
        return true;
      }
      violated.forEach(this::add);
    }
    return false;
  }

  public Support support() {
    return support;
  }

  public Duals duals() {
    Duals duals =
        new Duals(network, constraints.size(), costWeight, disaggregated, Column.totalCost(fixed));
    for (int item = 0; item < problem.items; item++) {
      if (rowOfItem[item] >= 0) {
        double dual = lp.dual(rowOfItem[item]);
        duals.setReward(item, problem.isRequired(item) ? dual : Math.min(0, dual));
      }
    }
    for (int k = 0; k < constraints.size(); k++) {
      if (lp.dual(itemRows + k) < -1e-11) {
        duals.charge(constraints.get(k), -lp.dual(itemRows + k));
      }
    }
    return duals;
  }

  /** How much of the solution is artificial. */
  public double shortfall() {
    double sum = 0;
    for (int artificial : artificials) {
      sum += lp.value(artificial);
    }
    return sum;
  }

  /** Minimises the shortfall alone, until {@link #endPhaseOne}. */
  public void beginPhaseOne() {
    setCosts(0);
  }

  public boolean isInPhaseOne() {
    return costWeight == 0;
  }

  /** Returns to the real costs, with a penalty ten times as high, since the last was too low. */
  public void endPhaseOne() {
    penalty *= 10;
    setCosts(1);
  }

  private void setCosts(double weight) {
    costWeight = weight;
    variables.weighCosts(weight);
    artificials.forEach(artificial -> lp.setCost(artificial, artificialCost()));
  }

  private double artificialCost() {
    return costWeight == 0 ? 1 : penalty;
  }

  /** Estimates how much the LP's value would rise under more restrictions and one more row. */
  public double probe(Restrictions more, @Nullable Constraint extra, double enough, Budget budget) {
    budget.spend(15L * variables.count());
    if (extra != null) {
      return lp.probe(
          new int[0], variables.coefficients(extra.row()), extra.limit(), enough, budget);
    }
    return lp.probe(variables.failing(more::allows), null, 0, enough, budget);
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  public int rows() {
    return itemRows + constraints.size();
  }

  public int columns() {
    return variables.columnCount();
  }

  /**
   * The solved master without its slack rows, and with at most {@code spare} columns besides the
   * basic ones: those of least reduced cost, below {@code gap}.
   */
  public Snapshot snapshot(int spare, double gap) {
    List<Constraint> kept = new ArrayList<>();
    BitSet slackConstraints = new BitSet();
    for (int k = 0; k < constraints.size(); k++) {
      Constraint constraint = constraints.get(k);
      boolean decision = constraint.row() instanceof StepRow row && row.isDecision;
      if (decision || lp.value(slacks.get(k)) < UNUSED_SLACK) {
        slackConstraints.set(kept.size(), lp.isBasic(slacks.get(k)));
        kept.add(constraint.shifted(fixed, 1));
      }
    }
    BitSet slackItems = new BitSet();
    for (int item = 0; item < problem.items; item++) {
      slackItems.set(item, rowOfItem[item] >= 0 && lp.isBasic(rowOfItem[item]));
    }
    List<Column> columns = new ArrayList<>(variables.basic());
    int basicColumns = columns.size();
    variables.spare(gap).limit(spare).forEachOrdered(columns::add);
    return new Snapshot(kept, columns, basicColumns, slackItems, slackConstraints, penalty);
  }

  /** All rows and columns, without a basis: a fresh start for another engine. */
  public Snapshot everything() {

    List<Constraint> all = constraints.stream().map(each -> each.shifted(fixed, 1)).toList();
    return new Snapshot(all, variables.all(), 0, new BitSet(), new BitSet(), penalty);
  }

  @Override
  public void close() {
    lp.close();
  }
}
