/** Internal: finding routes of negative reduced cost, by labeling or from a list. */
@NullMarked
package io.ramplan.solver.pricing;

import org.jspecify.annotations.NullMarked;
