/** Internal: the whole algorithm, which ties the other parts together. */
@NullMarked
package io.ramplan.solver.search;

import org.jspecify.annotations.NullMarked;
