package io.ramplan.dispatch.state;

import java.time.Instant;

/** When an alert's remedy was last searched for, and under which plan. */
public record RemedyCheck(String alert, Instant at, long planVersion) {}
