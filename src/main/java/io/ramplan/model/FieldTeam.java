package io.ramplan.model;

import java.util.List;

/**
 * A team that has left the depot. Exactly one tour continues it, perhaps straight home, which is
 * allowed even after {@code backBy}. That tour's leave time is the horizon's start, because its
 * workers are busy from then; its first leg uses the bin of the median of {@code ready}, and its
 * workforce scenario starts at the workforce quantile of {@code ready}.
 *
 * @param place where the team will be when its begun work is done
 * @param ready when that will be
 */
public record FieldTeam(
    String id,
    Formation formation,
    Headcount workers,
    String place,
    Distribution ready,
    List<String> toldTasks,
    int backBy)
    implements Team {

  public FieldTeam {
    toldTasks = List.copyOf(toldTasks);
  }
}
