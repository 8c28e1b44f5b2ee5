package io.ramplan.bench;

import io.ramplan.model.Instance;
import io.ramplan.solver.master.Duals;
import io.ramplan.solver.master.SkillCheck;
import io.ramplan.solver.master.Snapshot;
import io.ramplan.solver.pricing.RouteLister;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.problem.Tours;
import io.ramplan.solver.tree.ColumnArchive;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.Features;
import io.ramplan.solver.tree.Features.Part;
import io.ramplan.solver.tree.Incumbent;
import io.ramplan.solver.tree.Node;
import io.ramplan.solver.tree.Relaxation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The simple way that Ramplan must beat. It lists the routes, solves the aggregated LP on GLOP, and
 * gives CBC the routes of least reduced cost, more and more of them until the gap is closed. If the
 * skill check fails, it does the same with compositions. It shares Ramplan's fast listing.
 */
final class Baseline {
  private static final int MOST_ROUTES = 3_000_000;
  private static final int FIRST_COLUMNS_PER_TASK = 10;
  private static final int WIDENING = 6;
  private static final double PENALTY = 1_000;

  private record Ranked(Column column, double reducedCost) {}

  private final Problem problem;
  private final Budget budget;
  private final Counters counters = new Counters();
  private final Incumbent incumbent = new Incumbent(counters);
  private double bound;

  private Baseline(Instance instance, Budget budget) {
    this.problem = new Problem(instance);
    this.budget = budget;
  }

  static Attempt solve(Instance instance, Budget budget) {
    Baseline baseline = new Baseline(instance, budget);
    try {
      baseline.search();
    } catch (Budget.Exhausted outOfTime) {
      return baseline.attempt();
    }
    return baseline.attempt();
  }

  private Attempt attempt() {
    var plan = incumbent.plan().map(new Tours(problem)::plan).orElse(null);
    return Attempt.verified(problem.instance, plan, bound, budget.elapsed());
  }

  private void search() {
    Network network = new Network(problem, 0, budget);
    Optional<Route[]> routes =
        RouteLister.list(
            network,
            new Restrictions(problem),
            Duals.none(network),
            Double.POSITIVE_INFINITY,
            MOST_ROUTES,
            budget);
    if (routes.isPresent() && !close(network, routes.get(), false)) {
      close(network, routes.get(), true);
    }
  }

  /** Returns false if the aggregated optimum fails the skill check. */
  private boolean close(Network network, Route[] routes, boolean disaggregated) {
    Features plain = Features.ALL.without(Part.DENSE_SIMPLEX, Part.CUTS);
    Context context = new Context(network, plain, true, incumbent, new ColumnArchive(), counters);
    Node root = Node.root(Snapshot.of(List.of(), PENALTY), routes, disaggregated);
    List<Ranked> ranked;
    try (Relaxation relaxation = new Relaxation(context, root, true, budget)) {
      boolean open = relaxation.solve();
      bound = Math.max(bound, root.bound());
      if (!open || (relaxation.master().support().isIntegral() && offer(relaxation.plan()))) {
        return true;
      }
      ranked = rank(routes, relaxation.master().duals());
    }
    int count = Math.min(ranked.size(), FIRST_COLUMNS_PER_TASK * problem.tasks);
    while (!budget.isOver()) {
      double leftOut =
          count < ranked.size()
              ? root.bound() + ranked.get(count).reducedCost
              : Double.POSITIVE_INFINITY;
      List<Column> columns = ranked.subList(0, count).stream().map(Ranked::column).toList();
      Cbc.Answer answer = Cbc.solve(network, columns, disaggregated, budget.timeLeft());
      bound = Math.max(bound, Math.min(answer.bound(), leftOut));
      boolean staffed = answer.tours().map(this::offer).orElse(false);
      if (bound >= incumbent.cutoff()) {
        return true;
      }
      double best = answer.tours().map(Column::totalCost).orElse(Double.POSITIVE_INFINITY);
      if (!staffed && bound >= best - 1e-5) {
        return false;
      }
      double gap = Math.min(best, incumbent.cost()) - root.bound();
      long needed = ranked.stream().takeWhile(each -> each.reducedCost < gap).count();
      count = (int) Math.min(needed, (long) WIDENING * count);
    }
    return true;
  }

  private boolean offer(List<Column> tours) {
    Optional<List<Column>> staffed = SkillCheck.staff(problem, tours, 100_000, Budget.unlimited());
    staffed.ifPresent(plan -> incumbent.offer(plan, budget));
    return staffed.isPresent();
  }

  private List<Ranked> rank(Route[] routes, Duals duals) {
    List<Ranked> ranked = new ArrayList<>();
    for (Route route : routes) {
      double net = duals.netCost(route);
      for (Profile profile : route.crew.profiles(duals.disaggregated)) {
        double reducedCost = duals.reducedCost(route, profile, net, Double.POSITIVE_INFINITY);
        ranked.add(new Ranked(new Column(route, profile), reducedCost));
      }
    }
    ranked.sort(Comparator.comparingDouble(Ranked::reducedCost));
    return ranked;
  }
}
