package io.ramplan.formats.instance;

import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import io.ramplan.model.Workforce;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the JSON of a published instance into the model. */
final class InstanceReader {
  private static final int MAX_LEVELS = 8;

  private final Field file;
  private final List<String> levels;
  private final Map<String, Formation> formations = new LinkedHashMap<>();

  InstanceReader(Field file) {
    this.file = file;
    this.levels = distinctIds(file.get("skill_levels"), MAX_LEVELS);
    if (levels.isEmpty()) {
      throw file.get("skill_levels").fault("is empty");
    }
  }

  InstanceFile read(String name) {
    file.get("formations")
        .members()
        .forEach(
            (id, need) ->
                formations.put(
                    id, need.build(() -> new Formation(id, new LevelNames(levels).read(need)))));
    String depot = file.get("depot").id();
    List<String> places = distinctIds(file.get("tasks"), Instance.MAX_TASKS);
    if (places.contains(depot)) {
      throw file.get("depot").fault(depot + " is also a task");
    }
    List<Task> tasks = places.stream().map(this::task).toList();
    places.add(depot);
    Headcount workers =
        file.has("workers")
            ? new LevelNames(levels).read(file.get("workers"))
            : Headcount.none(levels.size());
    int begin = file.get("begin_horizon").integer();
    int end = file.get("end_horizon").integer();
    if (end < begin || (long) end - begin > Instance.MAX_STEPS) {
      throw file.get("end_horizon")
          .fault(end + " is not within " + Instance.MAX_STEPS + " steps after " + begin);
    }
    Instance.Builder builder =
        Instance.builder(depot, new TravelTable(file, places), Workforce.constant(workers))
            .horizonStart(begin)
            .serviceLevel(file.get("service_level").number())
            .formations(List.copyOf(formations.values()))
            .tasks(tasks);
    return new InstanceFile(name, List.copyOf(levels), end, file.build(builder::build));
  }

  private Task task(String id) {
    List<Mode> modes = new ArrayList<>();
    for (Map.Entry<String, Field> mode : file.get("modes").get(id).members().entrySet()) {
      Field duration = mode.getValue();
      Formation formation = formations.get(mode.getKey());
      if (formation == null) {
        throw duration.fault("there is no formation " + mode.getKey() + " under formations");
      }
      modes.add(duration.build(() -> new Mode(formation, duration.integer())));
    }
    return file.build(
        () ->
            new Task(
                id,
                id,
                file.get("earliest_start").get(id).integer(),
                file.get("latest_finish").get(id).integer(),
                file.get("latest_finish_viol").get(id).integer(),
                file.get("weights").get(id).number(),
                modes));
  }

  private static List<String> distinctIds(Field list, int limit) {
    List<Field> items = list.items();
    if (items.size() > limit) {
      throw list.fault("has " + items.size() + " entries, but the limit is " + limit);
    }
    Set<String> ids = new LinkedHashSet<>();
    for (Field item : items) {
      if (!ids.add(item.id())) {
        throw item.fault(item.id() + " is listed twice");
      }
    }
    return new ArrayList<>(ids);
  }
}
