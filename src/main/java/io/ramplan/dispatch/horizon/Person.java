package io.ramplan.dispatch.horizon;

import io.ramplan.model.Headcount;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A worker, as the planner sees one.
 *
 * @param level an index into the station's levels
 * @param lastTeam the latest team that this worker was on
 */
public record Person(String id, int level, @Nullable String lastTeam) {
  public static Headcount count(Collection<Person> people, int levels) {
    int[] counts = new int[levels];
    people.forEach(person -> counts[person.level()]++);
    return Headcount.of(counts);
  }

  public static List<String> ids(Collection<Person> people) {
    return people.stream().map(Person::id).sorted().toList();
  }
}
