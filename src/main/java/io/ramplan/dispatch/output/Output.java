package io.ramplan.dispatch.output;

import java.time.Instant;

/** Something that a station publishes. */
public sealed interface Output permits StationPlan, Assignment, Alert {
  String station();

  /** The station's time when it was published. */
  Instant at();
}
