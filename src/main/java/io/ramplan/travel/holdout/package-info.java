/** Internal: judges the travel model, and simple alternatives, on trips that they have not seen. */
@NullMarked
package io.ramplan.travel.holdout;

import org.jspecify.annotations.NullMarked;
