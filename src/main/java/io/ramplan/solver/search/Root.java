package io.ramplan.solver.search;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.master.Snapshot;
import io.ramplan.solver.pricing.RouteLister;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.Features.Part;
import io.ramplan.solver.tree.Node;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the root node. */
final class Root {
  private static final int MOST_ROUTES = 600_000;

  private static final int PENALTY_FACTOR = 4;

  private Root() {}

  /** Its first columns are the best plan's and the seeds. */
  static Node of(Context context, List<Column> seeds, boolean listAtOnce, Budget budget) {
    int steps = context.network().windows.steps;
    List<Column> columns =
        Stream.concat(context.incumbent().plan().orElse(List.of()).stream(), seeds.stream())
            .filter(seed -> seed.route().leave < steps)
            .toList();
    return Node.root(
        Snapshot.of(columns, penalty(context.problem(), columns)),
        listAtOnce ? listAll(context, budget) : null,
        !context.features().has(Part.AGGREGATION));
  }

  /** A first guess at more than any task is worth; phase 1 corrects one that is too low. */
  private static double penalty(Problem problem, List<Column> seeds) {
    double dearest = problem.instance.prices().change();
    for (int task = 0; task < problem.tasks; task++) {
      dearest = Math.max(dearest, problem.costOfFinishing(task, problem.latestFinish[task]));
    }
    for (Column seed : seeds) {
      dearest = Math.max(dearest, seed.route().cost);
    }
    return 10 + PENALTY_FACTOR * dearest;
  }

  private static Route @Nullable [] listAll(Context context, Budget budget) {
    Restrictions none = new Restrictions(context.problem());
    Duals zero = Duals.none(context.network());
    double gap = context.incumbent().cutoff();
    Route[] routes =
        RouteLister.list(context.network(), none, zero, gap, MOST_ROUTES, budget).orElse(null);
    context.counters().add(Count.ROUTES_LISTED, routes == null ? 0 : routes.length);
    context.counters().add(Count.LISTINGS_ABANDONED, routes == null ? 1 : 0);
    return routes;
  }
}
