/**
 * A live station: apply an event, cut the horizon's instance, adopt a solution, say what changed.
 * It knows no broker, thread or clock. Internal, with its sub-packages.
 */
@NullMarked
package io.ramplan.dispatch;

import org.jspecify.annotations.NullMarked;
