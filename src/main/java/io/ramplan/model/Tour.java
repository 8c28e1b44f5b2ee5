package io.ramplan.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One trip of one team, from the depot or from where it is in the field, and back to the depot.
 *
 * @param workers cover the formation
 * @param tasks ids, in the order of service; empty only for a field team that goes straight home
 * @param team the id of the {@link Team} that this tour continues, or null for a new one
 */
public record Tour(
    Formation formation, Headcount workers, int leave, List<String> tasks, @Nullable String team) {

  public Tour {
    tasks = List.copyOf(tasks);
  }

  /** A new tour from the depot. */
  public Tour(Formation formation, Headcount workers, int leave, List<String> tasks) {
    this(formation, workers, leave, tasks, null);
  }
}
