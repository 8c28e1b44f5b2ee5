package io.ramplan.solver;

/** How the search finds the routes worth considering. Each choice is exact. */
public enum Pricing {
  /** Labeling, until a node's gap lets it list every route that can still matter. */
  AUTO,
  /** Lists the routes at once and scans them; labels only where they are too many to list. */
  POOL,
  /** Labeling throughout. */
  LABELING
}
