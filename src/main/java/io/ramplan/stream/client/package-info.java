/**
 * Sending events to the service, and following what it publishes. Internal: it may change in any
 * release.
 */
@NullMarked
package io.ramplan.stream.client;

import org.jspecify.annotations.NullMarked;
