/**
 * Kafka: the topology that runs each station, its stores, and the clients around it. Internal: it
 * may change in any release.
 */
@NullMarked
package io.ramplan.stream;

import org.jspecify.annotations.NullMarked;
