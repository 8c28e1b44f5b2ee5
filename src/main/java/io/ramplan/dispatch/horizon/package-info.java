/** From a station's state to the problem of the coming hour. Internal. */
@NullMarked
package io.ramplan.dispatch.horizon;

import org.jspecify.annotations.NullMarked;
