/** What a station is told. Internal: the offered form of these events is their schemas. */
@NullMarked
package io.ramplan.dispatch.event;

import org.jspecify.annotations.NullMarked;
