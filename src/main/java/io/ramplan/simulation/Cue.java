package io.ramplan.simulation;

import io.ramplan.dispatch.event.Event;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Events to send when the station's clock reaches {@code at}.
 *
 * @param cause what happens, for a person; null for routine events
 */
public record Cue(Instant at, List<Event> events, @Nullable String cause) {}
