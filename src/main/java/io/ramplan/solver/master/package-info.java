/** Internal: the restricted master problem, its rows and its duals, and the skill check. */
@NullMarked
package io.ramplan.solver.master;

import org.jspecify.annotations.NullMarked;
