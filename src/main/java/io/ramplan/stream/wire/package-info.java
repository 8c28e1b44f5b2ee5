/**
 * Events as Kafka carries them: Avro by the schemas under schemas/. Internal: it may change in any
 * release.
 */
@NullMarked
package io.ramplan.stream.wire;

import org.jspecify.annotations.NullMarked;
