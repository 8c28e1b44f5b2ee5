/** Internal: how many workers a set of tasks needs, and what more of them buy. */
@NullMarked
package io.ramplan.staffing;

import org.jspecify.annotations.NullMarked;
