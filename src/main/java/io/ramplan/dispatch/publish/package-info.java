/** From a verified plan to what goes out: the plan, each team's changes, and alerts. Internal. */
@NullMarked
package io.ramplan.dispatch.publish;

import org.jspecify.annotations.NullMarked;
