package io.ramplan.simulation.audit;

import io.ramplan.dispatch.output.Output;
import java.util.ArrayList;
import java.util.List;

/** The rules that were broken, in words. */
final class Findings {
  private final List<String> faults = new ArrayList<>();

  void require(boolean holds, Output output, String fault) {
    if (!holds) {
      faults.add(output.station() + " at " + output.at() + ": " + fault);
    }
  }

  List<String> faults() {
    return List.copyOf(faults);
  }
}
