/** Internal: linear programming engines for the master problem. */
@NullMarked
package io.ramplan.solver.lp;

import org.jspecify.annotations.NullMarked;
