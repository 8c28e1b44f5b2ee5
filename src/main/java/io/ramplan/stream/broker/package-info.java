/**
 * The embedded broker, and the topics that any broker must have. Internal: it may change in any
 * release.
 */
@NullMarked
package io.ramplan.stream.broker;

import org.jspecify.annotations.NullMarked;
