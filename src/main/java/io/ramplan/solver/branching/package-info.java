/** Internal: the branching rules, and the choice among them. */
@NullMarked
package io.ramplan.solver.branching;

import org.jspecify.annotations.NullMarked;
