/** What a station publishes. Internal: the offered form of these events is their schemas. */
@NullMarked
package io.ramplan.dispatch.output;

import org.jspecify.annotations.NullMarked;
