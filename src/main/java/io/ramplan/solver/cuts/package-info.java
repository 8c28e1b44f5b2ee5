/** Internal: separation of rank-1 Chvátal-Gomory cuts. */
@NullMarked
package io.ramplan.solver.cuts;

import org.jspecify.annotations.NullMarked;
