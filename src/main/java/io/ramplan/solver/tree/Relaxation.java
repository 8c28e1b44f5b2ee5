package io.ramplan.solver.tree;

import io.ramplan.solver.cuts.Separator;
import io.ramplan.solver.lp.DenseSimplex;
import io.ramplan.solver.lp.Glop;
import io.ramplan.solver.master.Duals;
import io.ramplan.solver.master.Master;
import io.ramplan.solver.master.Snapshot;
import io.ramplan.solver.master.Support;
import io.ramplan.solver.pricing.LabelingPricer;
import io.ramplan.solver.pricing.PoolPricer;
import io.ramplan.solver.pricing.Pricer;
import io.ramplan.solver.pricing.Pricer.Priced;
import io.ramplan.solver.pricing.RouteLister;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.problem.Restrictions;
import io.ramplan.solver.problem.Route;
import io.ramplan.solver.tree.Features.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node's linear relaxation, solved by column generation. Every bound is computed from the duals
 * and a round of exact pricing, never taken from the LP's own objective.
 */
public final class Relaxation implements AutoCloseable {
  /** Past this many items a dense inverse loses to GLOP's sparse factors. */
  private static final int MOST_DENSE_ITEMS = 600;

  private static final double SPARE_COLUMNS_PER_ROW = 1.2;
  private static final double MOST_COLUMNS_PER_ROW = 7;
  private static final int ROUNDS_BETWEEN_CUTS = 4;
  private static final double PROOF_OF_INFEASIBILITY = 1e-8;

  private final Context context;
  private final Node node;
  private final Budget budget;
  private final Restrictions restrictions;
  private final boolean prove;
  private Pricer pricer;
  private Master master;
  private boolean dense;
  private int rounds;
  private Duals duals;

  /** The bound that {@link #duals} prove. */
  private double dualBound = Double.NEGATIVE_INFINITY;

  /** Without {@code prove}, labeling skips its exact pass, and so raises no bound. */
  public Relaxation(Context context, Node node, boolean prove, Budget budget) {
    this.context = context;
    this.node = node;
    this.prove = prove;
    this.budget = budget;
    restrictions = node.restrictions(context.problem());
    pricer =
        node.pool == null
            ? new LabelingPricer(context.network(), restrictions, context.counters())
            : new PoolPricer(context.problem(), node.pool, restrictions, budget);
    int fixedTasks = node.fixed.stream().mapToInt(column -> column.route().tasks.length).sum();
    dense =
        context.features().has(Part.DENSE_SIMPLEX)
            && context.problem().items - fixedTasks <= MOST_DENSE_ITEMS;
    duals = Duals.none(context.network());
    master = newMaster(node.start);
  }

  private Master newMaster(Snapshot start) {
    budget.spend(20_000 + (200 + 4L * start.constraints().size()) * start.columns().size());
    return new Master(
        context.network(),
        dense ? new DenseSimplex() : new Glop(),
        start,
        node.fixed,
        restrictions,
        node.disaggregated);
  }

  /**
   * Solves the relaxation; false if it shows that the node holds no better plan. If a limit
   * interrupts it, a second call carries on.
   */
  public boolean solve() {
    if (master.capacities.isOverdrawn()) {
      return false;
    }
    while ((!master.isInPhaseOne() || findFeasibleColumns()) && generateColumns()) {
      if (master.shortfall() < Support.TOLERANCE) {
        context.archive().add(master.support().columns);
        return true;
      }
      context.counters().add(Count.PHASE_ONES);
      master.beginPhaseOne();
    }
    return false;
  }

  private boolean generateColumns() {
    while (true) {
      solveMaster();
      if (master.columns() > MOST_COLUMNS_PER_ROW * master.rows() + 100) {
        rebuild(master.snapshot(3 * master.rows(), Double.POSITIVE_INFINITY));
        solveMaster();
      }
      if (++rounds % ROUNDS_BETWEEN_CUTS == 0 && cutsEarly()) {
        solveMaster();
      }
      boolean added = price();
      node.raiseBound(dualBound);
      if (node.bound() >= context.incumbent().cutoff()) {
        return false;
      }
      if (!added) {
        return prove || duals.objective() < context.incumbent().cutoff();
      }
    }
  }

  /** Labeling is slow to converge, so it need not do so twice: step cuts cost it nothing. */
  private boolean cutsEarly() {
    return !isListed()
        && context.features().has(Part.CUTS)
        && master.shortfall() < Support.TOLERANCE
        && Separator.cut(context.network(), master, 0, context.counters(), budget);
  }

  /** A real phase 1: if even the least shortfall is provably positive, the node is infeasible. */
  private boolean findFeasibleColumns() {
    while (true) {
      solveMaster();
      if (master.shortfall() < Support.TOLERANCE) {
        master.endPhaseOne();
        return true;
      }
      boolean added = price();
      if (dualBound > PROOF_OF_INFEASIBILITY) {
        node.raiseBound(Double.POSITIVE_INFINITY);
        return false;
      }
      if (!added) {
        // Closed unproven, so the node's bound stays, and with it the tree's.
        return false;
      }
    }
  }

  /** Adds the columns of one round of pricing, and says whether there were any. */
  private boolean price() {
    duals = master.duals();
    dualBound = Double.NEGATIVE_INFINITY;
    context.counters().add(Count.POOL_SCANS, isListed() ? 1 : 0);
    while (true) {
      Priced priced = pricer.price(duals, prove, budget);
      dualBound = duals.objective() + priced.leastTotal();
      if (priced.columns().isEmpty() || add(priced.columns())) {
        return !priced.columns().isEmpty();
      }
      duals.coarsen();
    }
  }

  private boolean add(List<Column> columns) {
    boolean any = false;
    for (Column column : columns) {
      any |= master.add(column);
    }
    budget.spend((200 + 4L * master.rows()) * columns.size());
    return any;
  }

  private void solveMaster() {
    context.counters().add(Count.LP_SOLVES);
    if (master.solve(budget)) {
      return;
    }
    if (dense) {
      context.counters().add(Count.LP_FALLBACKS);
      dense = false;
      boolean phaseOne = master.isInPhaseOne();
      rebuild(master.everything());
      if (phaseOne) {
        master.beginPhaseOne();
      }
    }
    if (!master.solve(budget)) {
      throw new IllegalStateException("GLOP failed on a master LP of " + master.rows() + " rows");
    }
  }

  private void rebuild(Snapshot start) {
    Master next = newMaster(start);
    master.close();
    master = next;
  }

  public Master master() {
    return master;
  }

  /** The LP's value, fixed tours included. */
  public double value() {
    return duals.objective();
  }

  /** The tours of the fixed part and of an integral solution. */
  public List<Column> plan() {
    List<Column> plan = new ArrayList<>(node.fixed);
    plan.addAll(master.support().tours());
    return plan;
  }

  /** How far a route's reduced cost may rise before it cannot be part of a better plan. */
  public double gap() {
    return context.incumbent().cutoff() - dualBound;
  }

  public boolean isListed() {
    return pricer instanceof PoolPricer;
  }

  /** Moves from labeling to a list of the routes within the gap, unless they are too many. */
  public boolean list(int limit) {
    Optional<Route[]> routes =
        RouteLister.list(context.network(), restrictions, duals, gap(), limit, budget);
    context.counters().add(Count.ROUTES_LISTED, routes.map(each -> each.length).orElse(0));
    context.counters().add(Count.LISTINGS_ABANDONED, routes.isEmpty() ? 1 : 0);
    routes.ifPresent(
        pool -> pricer = new PoolPricer(context.problem(), pool, restrictions, budget));
    return routes.isPresent();
  }

  /** Drops the listed routes that are outside the gap. */
  public void fixByReducedCost() {
    if (pricer instanceof PoolPricer pool && Double.isFinite(gap())) {
      pool.keepWithin(gap(), duals, budget);
    }
  }

  private Snapshot snapshot() {
    budget.spend(150L * master.columns());
    return master.snapshot((int) (SPARE_COLUMNS_PER_ROW * master.rows()), gap());
  }

  /** The node as it now stands, for its children or a heuristic to start from. */
  public Node resumable() {
    return node.resumed(snapshot(), pool());
  }

  /** A list is shared with the parent until it has shrunk enough to be worth its own copy. */
  private Route @Nullable [] pool() {
    if (!(pricer instanceof PoolPricer listed)) {
      return null;
    }
    Route[] routes = listed.routes();
    return node.pool != null && routes.length > 0.7 * node.pool.length ? node.pool : routes;
  }

  @Override
  public void close() {
    master.close();
  }
}
