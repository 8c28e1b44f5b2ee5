package io.ramplan.model;

import java.util.List;

/**
 * Workers who have already been told of a tour. A tour that continues a team has exactly its
 * formation and its workers.
 */
public sealed interface Team permits FieldTeam, AnnouncedTeam {
  /** The value of {@link #backBy} for a team with no such limit. */
  int NO_LIMIT = Integer.MAX_VALUE;

  String id();

  /** Decides which tasks the team can serve. It need not be one of the instance's formations. */
  Formation formation();

  Headcount workers();

  /** The ids of the instance's tasks that the team was told to serve, in order. */
  List<String> toldTasks();

  /** The latest return of a tour with tasks, as for the end of a shift. */
  int backBy();
}
