/** Internal: ways to good plans that prove nothing. */
@NullMarked
package io.ramplan.solver.heuristics;

import org.jspecify.annotations.NullMarked;
