package io.ramplan.dispatch.output;

import io.ramplan.dispatch.event.Period;
import java.time.Instant;
import java.util.List;

/**
 * A worker as a plan saw them.
 *
 * @param shifts those that are not over, and begin within a day; the breaks likewise
 * @param absences all that are not over
 * @param heardAt an event must be later than this to be sure to win
 */
public record RosteredWorker(
    String id,
    String level,
    List<Period> shifts,
    List<Period> breaks,
    List<Period> absences,
    Instant heardAt) {}
