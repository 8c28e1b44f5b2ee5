package io.ramplan.solver.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.ramplan.solver.problem.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** OR-Tools' sparse simplex: one native model, changed in place and freed on close. */
public final class Glop implements LinearProgram {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPObjective objective;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private @Nullable MPConstraint probeRow;
  private long entries;

  // A copy of the last solution, since any change to the model voids OR-Tools' own.
  private double optimum;
  private double[] values = {};
  private double[] reducedCosts = {};
  private double[] duals = {};
  private boolean[] basic = {};

  public Glop() {
    OrTools.load();
    solver = MPSolver.createSolver("GLOP");
    objective = solver.objective();
    parameters = new MPSolverParameters();
    // Presolve would discard the basis between solves.
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
  }

  @Override
  public int addRow(double[] coefficients, double rightSide, double slackCost) {
    MPConstraint constraint = solver.makeConstraint(rightSide, rightSide);
    constraints.add(constraint);
    fill(constraint, coefficients);
    return addVariable(slackCost, new int[] {constraints.size() - 1}, new double[] {1}, 1);
  }

  private void fill(MPConstraint constraint, double[] coefficients) {
    for (int variable = 0; variable < coefficients.length; variable++) {
      if (coefficients[variable] != 0) {
        constraint.setCoefficient(variables.get(variable), coefficients[variable]);
        entries++;
      }
    }
  }

  @Override
  public int addVariable(double cost, int[] rows, double[] coefficients, int count) {
    MPVariable variable = solver.makeNumVar(0, INFINITY, "");
    objective.setCoefficient(variable, cost);
    for (int k = 0; k < count; k++) {
      constraints.get(rows[k]).setCoefficient(variable, coefficients[k]);
    }
    entries += count;
    variables.add(variable);
    return variables.size() - 1;
  }

  @Override
  public void setCost(int variable, double cost) {
    objective.setCoefficient(variables.get(variable), cost);
  }

  @Override
  public void disable(int variable) {
    variables.get(variable).setUb(0);
  }

  @Override
  public void suggestBasis(boolean[] wanted) {}

  @Override
  public boolean solve(Budget budget) {
    if (!run(budget)) {
      solver.reset();
      if (!run(budget)) {
        return false;
      }
    }
    optimum = objective.value();
    values = variables.stream().mapToDouble(MPVariable::solutionValue).toArray();
    reducedCosts = variables.stream().mapToDouble(MPVariable::reducedCost).toArray();
    duals = constraints.stream().mapToDouble(MPConstraint::dualValue).toArray();
    basic = new boolean[values.length];
    for (int variable = 0; variable < basic.length; variable++) {
      basic[variable] = variables.get(variable).basisStatus() == MPSolver.BasisStatus.BASIC;
    }
    return true;
  }

  private boolean run(Budget budget) {
    solver.setTimeLimit(budget.timeLeft().toMillis() + 1);
    boolean solved = solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
    budget.spend(200_000 + entries * (100 + solver.iterations()));
    return solved;
  }

  @Override
  public double value(int variable) {
    return variable < values.length ? values[variable] : 0;
  }

  @Override
  public double reducedCost(int variable) {
    return variable < reducedCosts.length ? reducedCosts[variable] : 0;
  }

  @Override
  public boolean isBasic(int variable) {
    return variable < basic.length && basic[variable];
  }

  @Override
  public double dual(int row) {
    return duals[row];
  }

  @Override
  public double probe(
      int[] without, double @Nullable [] row, double rightSide, double enough, Budget budget) {
    double[] bounds =
        Arrays.stream(without).mapToDouble(each -> variables.get(each).ub()).toArray();
    Arrays.stream(without).forEach(this::disable);
    MPConstraint extra = probeRow != null ? probeRow : solver.makeConstraint();
    probeRow = extra;
    if (row != null) {
      for (int variable = 0; variable < row.length; variable++) {
        extra.setCoefficient(variables.get(variable), row[variable]);
      }
      extra.setUb(rightSide);
    }
    // A failure here only makes this branch look attractive; the child is solved afresh.
    double rise = run(budget) ? objective.value() - optimum : enough;
    extra.setUb(INFINITY);
    for (int k = 0; k < without.length; k++) {
      variables.get(without[k]).setUb(bounds[k]);
    }
    return Math.min(rise, enough);
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
