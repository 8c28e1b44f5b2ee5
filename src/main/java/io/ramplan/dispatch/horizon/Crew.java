package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.model.Distribution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A team that is not back yet, as it stands when the horizon is cut.
 *
 * @param people for a team that has left, only those who are still with it
 * @param begun the task that it is working on
 * @param place where it can next be sent from
 * @param ready when that will be
 */
public record Crew(
    LiveTeam team,
    PlannedTour.Phase phase,
    List<Person> people,
    @Nullable String begun,
    String place,
    Distribution ready) {
  public String id() {
    return team.id();
  }

  /** Whether nothing can be planned for it: it declined before it left, or nobody is left on it. */
  public boolean dissolved() {
    return people.isEmpty() || (phase == PlannedTour.Phase.ANNOUNCED && team.declined());
  }
}
