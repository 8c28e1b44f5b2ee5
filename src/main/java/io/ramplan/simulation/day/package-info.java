/** A whole day in closed loop: a seeded world, and policies that dispatch its teams. Internal. */
@NullMarked
package io.ramplan.simulation.day;

import org.jspecify.annotations.NullMarked;
