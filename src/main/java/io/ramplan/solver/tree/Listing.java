package io.ramplan.solver.tree;

/** Decides when the nodes of one tree try to list their routes, learning from failed tries. */
public final class Listing {
  private static final int ROUTES_AT_ROOT = 60_000;
  private static final int ROUTES_BELOW = 20_000;

  /** Routes grow steeply with the gap, so it must have shrunk this much before the next try. */
  private static final double RETRY_SHARE = 0.7;

  private final boolean allowed;
  private volatile double gapThatFailed = Double.NaN;

  public Listing(Context context) {
    allowed = context.lists();
  }

  /** Narrows a solved relaxation to the routes that can still matter, as far as is worth it. */
  public void narrow(Relaxation relaxation, int depth) {
    double gap = relaxation.gap();
    if (relaxation.isListed()) {
      relaxation.fixByReducedCost();
    } else if (allowed && (Double.isNaN(gapThatFailed) || gap < RETRY_SHARE * gapThatFailed)) {
      if (!relaxation.list(depth == 0 ? ROUTES_AT_ROOT : ROUTES_BELOW)) {
        gapThatFailed = gap;
      }
    }
  }
}
