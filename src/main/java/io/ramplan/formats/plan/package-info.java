/** A plan for people to read: as a timeline, and as CSV. Internal: it may change in any release. */
@NullMarked
package io.ramplan.formats.plan;

import org.jspecify.annotations.NullMarked;
