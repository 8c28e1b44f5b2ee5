/** Judges a station by its input and output events alone, with none of its logic. Internal. */
@NullMarked
package io.ramplan.simulation.audit;

import org.jspecify.annotations.NullMarked;
