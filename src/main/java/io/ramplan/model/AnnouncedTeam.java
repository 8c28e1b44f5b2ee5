package io.ramplan.model;

import java.util.List;

/**
 * A team that knows its tour but is still at the depot. At most one tour continues it; with none,
 * it is cancelled.
 *
 * @param leave the step at which it was told to leave
 */
public record AnnouncedTeam(
    String id,
    Formation formation,
    Headcount workers,
    int leave,
    List<String> toldTasks,
    int backBy)
    implements Team {

  public AnnouncedTeam {
    toldTasks = List.copyOf(toldTasks);
  }
}
