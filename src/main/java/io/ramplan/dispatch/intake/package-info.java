/** Applies events to a station's state, and notes which of them call for a new plan. Internal. */
@NullMarked
package io.ramplan.dispatch.intake;

import org.jspecify.annotations.NullMarked;
