/** From a horizon to tours with named people: solving, naming and repairing. Internal. */
@NullMarked
package io.ramplan.dispatch.planning;

import org.jspecify.annotations.NullMarked;
