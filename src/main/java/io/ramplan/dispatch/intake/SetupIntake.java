package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Cause;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a set-up, and puts it in force when it is whole. */
public record SetupIntake(StationState state, Instant wall) {
  public void apply(SetupPart part) {
    Setup present = state.setup();
    if (present != null && part.version() <= present.version()) {
      return;
    }
    List<SetupPart> parts = new ArrayList<>(List.of(part));
    for (SetupPart other : state.setupParts().values()) {
      if (other.version() == part.version() && other.part() != part.part()) {
        if (other.parts() != part.parts()) {
          throw new RefusedEventException(
              "setup",
              "part %d says that set-up version %d has %d parts, but part %d said %d"
                  .formatted(
                      part.part(), part.version(), part.parts(), other.part(), other.parts()));
        }
        parts.add(other);
      }
    }
    Setup whole = assemble(parts);
    state.setupParts().put(part.version() + "/" + part.part(), part);
    if (whole != null) {
      state.enact(whole);
      new Backlog(state)
          .note(
              Cause.STATION,
              present == null ? "the station is set up" : "the station's set-up changed",
              wall);
    }
  }

  private static @Nullable Setup assemble(List<SetupPart> parts) {
    try {
      return Setup.newestWhole(parts);
    } catch (IllegalArgumentException e) {
      throw new RefusedEventException(
          "setup", "set-up version " + parts.get(0).version() + ": " + e.getMessage());
    }
  }
}
