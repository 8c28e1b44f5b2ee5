package io.ramplan.formats.instance;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.formats.TextTable;
import io.ramplan.model.Headcount;
import java.util.List;
import java.util.StringJoiner;

/** Headcounts by the names of their skill levels, which are listed lowest first. */
public record LevelNames(List<String> names) {
  private static final int MAX_WORKERS = 100_000;

  /** As {@code --workers} takes it, such as {@code 3=14,4=7}. */
  public String text(Headcount workers) {
    StringJoiner text = new StringJoiner(",");
    json(workers, 1)
        .forEachEntry((level, count) -> text.add(TextTable.printable(level) + "=" + count));
    return text.toString();
  }

  public ObjectNode json(Headcount workers, int leastShown) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    for (int level = 0; level < workers.levels(); level++) {
      if (workers.at(level) >= leastShown) {
        json.put(names.get(level), workers.at(level));
      }
    }
    return json;
  }

  Headcount read(Field byLevel) {
    int[] counts = new int[names.size()];
    byLevel
        .members()
        .forEach(
            (level, count) -> {
              if (!names.contains(level)) {
                throw count.fault("level " + level + " is not among the skill_levels " + names);
              }
              if (count.integer() < 0 || count.integer() > MAX_WORKERS) {
                throw count.fault(count.integer() + " is not from 0 to " + MAX_WORKERS);
              }
              counts[names.indexOf(level)] = count.integer();
            });
    return Headcount.of(counts);
  }
}
