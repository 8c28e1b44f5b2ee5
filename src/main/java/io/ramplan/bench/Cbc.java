package io.ramplan.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.ramplan.solver.lp.OrTools;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The master problem in whole numbers over given columns, solved by OR-Tools' CBC. */
final class Cbc {
  /** The best tours found, and a bound on all plans of these columns. */
  record Answer(Optional<List<Column>> tours, double bound) {}

  private Cbc() {}

  static Answer solve(
      Network network, List<Column> columns, boolean disaggregated, Duration limit) {
    OrTools.load();
    MPSolver solver = MPSolver.createSolver("CBC");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      List<MPVariable> chosen = new ArrayList<>();
      columns.forEach(column -> chosen.add(solver.makeBoolVar("")));
      addTaskRows(solver, network.problem, columns, chosen);
      addWorkforceRows(solver, network.problem, columns, chosen, disaggregated);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      solver.setTimeLimit(limit.toMillis() + 1);
      long start = System.nanoTime();
      MPSolver.ResultStatus status = solver.solve(parameters);
      // Stopped by its limit, CBC may call a problem infeasible that is not.
      boolean inTime = System.nanoTime() - start < 0.95 * limit.toNanos();
      return switch (status) {
        case OPTIMAL -> new Answer(tours(columns, chosen), solver.objective().value());
        case FEASIBLE -> new Answer(tours(columns, chosen), solver.objective().bestBound());
        case INFEASIBLE -> new Answer(Optional.empty(), inTime ? Double.POSITIVE_INFINITY : 0);
        case NOT_SOLVED -> new Answer(Optional.empty(), 0);
        default -> throw new IllegalStateException("CBC ended with the status " + status);
      };
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static void addTaskRows(
      MPSolver solver, Problem problem, List<Column> columns, List<MPVariable> chosen) {
    List<MPConstraint> once =
        IntStream.range(0, problem.tasks).mapToObj(task -> solver.makeConstraint(1, 1)).toList();
    for (int k = 0; k < columns.size(); k++) {
      solver.objective().setCoefficient(chosen.get(k), columns.get(k).route().cost);
      for (int task : columns.get(k).route().tasks) {
        once.get(task).setCoefficient(chosen.get(k), 1);
      }
    }
  }

  /** The load is carried from step to step, since CBC is many times slower on dense rows. */
  private static void addWorkforceRows(
      MPSolver solver,
      Problem problem,
      List<Column> columns,
      List<MPVariable> chosen,
      boolean disaggregated) {
    int first = disaggregated ? problem.levels : 0;
    int steps = columns.stream().mapToInt(column -> column.route().leave).max().orElse(0) + 1;
    for (int resource = first; resource < first + problem.levels; resource++) {
      List<MPConstraint> balance =
          IntStream.range(0, steps).mapToObj(step -> solver.makeConstraint(0, 0)).toList();
      for (int step = 0; step < steps; step++) {
        MPVariable load = solver.makeNumVar(0, problem.capacity(step)[resource], "");
        balance.get(step).setCoefficient(load, -1);
        if (step + 1 < steps) {
          balance.get(step + 1).setCoefficient(load, 1);
        }
      }
      for (int k = 0; k < columns.size(); k++) {
        Route route = columns.get(k).route();
        int workers = columns.get(k).profile().usage[resource];
        balance.get(route.leave).setCoefficient(chosen.get(k), workers);
        if (route.back < steps) {
          balance.get(route.back).setCoefficient(chosen.get(k), -workers);
        }
      }
    }
  }

  private static Optional<List<Column>> tours(List<Column> columns, List<MPVariable> chosen) {
    return Optional.of(
        IntStream.range(0, columns.size())
            .filter(k -> chosen.get(k).solutionValue() > 0.5)
            .mapToObj(columns::get)
            .toList());
  }
}
