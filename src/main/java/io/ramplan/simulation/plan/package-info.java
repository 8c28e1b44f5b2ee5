/** Internal: one plan, played out under random travel times. */
@NullMarked
package io.ramplan.simulation.plan;

import org.jspecify.annotations.NullMarked;
