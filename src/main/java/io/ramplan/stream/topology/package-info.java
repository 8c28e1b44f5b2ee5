/**
 * The topology: events are routed to their station, applied, and answered with plans. Internal: it
 * may change in any release.
 */
@NullMarked
package io.ramplan.stream.topology;

import org.jspecify.annotations.NullMarked;
