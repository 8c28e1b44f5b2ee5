/** Internal: an instance compiled for the search, with steps counted from the horizon's start. */
@NullMarked
package io.ramplan.solver.problem;

import org.jspecify.annotations.NullMarked;
