package io.ramplan.formats.instance;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.formats.BadInputException;
import io.ramplan.model.Distribution;
import io.ramplan.model.Formation;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes an instance in the published layout that has no time bins, with no workers. */
public final class InstanceWriter {
  private InstanceWriter() {}

  /** Writes {@code NAME.json} into a folder, which is made if need be, and returns its path. */
  public static Path write(InstanceFile file, Path folder) {
    Path path = folder.resolve(file.name() + ".json");
    try {
      Files.createDirectories(folder);
      return Files.writeString(path, json(file).toString());
    } catch (IOException e) {
      throw new BadInputException(path + ": cannot be written: " + e);
    }
  }

  private static ObjectNode json(InstanceFile file) {
    Instance instance = file.instance();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("depot", instance.depot());
    json.put("service_level", instance.serviceLevel());
    json.put("begin_horizon", instance.horizonStart());
    json.put("end_horizon", file.horizonEnd());
    file.levels().forEach(json.putArray("skill_levels")::add);
    for (Formation formation : instance.formations()) {
      ObjectNode workers = json.withObjectProperty("formations").putObject(formation.id());
      for (int level = 0; level < file.levels().size(); level++) {
        workers.put(file.levels().get(level), formation.workers().at(level));
      }
    }
    List<String> places = new ArrayList<>(List.of(instance.depot()));
    for (Task task : instance.tasks()) {
      places.add(task.id());
      json.withArrayProperty("tasks").add(task.id());
      json.withObjectProperty("earliest_start").put(task.id(), task.earliestStart());
      json.withObjectProperty("latest_finish").put(task.id(), task.latestFinish());
      json.withObjectProperty("latest_finish_viol").put(task.id(), task.hardLatestFinish());
      json.withObjectProperty("weights").put(task.id(), task.weight());
      ObjectNode modes = json.withObjectProperty("modes").putObject(task.id());
      task.modes().forEach(mode -> modes.put(mode.formation().id(), mode.duration()));
    }
    int bin = instance.travel().binAt(instance.horizonStart());
    for (String from : places) {
      ObjectNode row = json.withObjectProperty("travel_times").putObject(from);
      places.forEach(to -> putLeg(row.putObject(to), instance.travel().leg(bin, from, to)));
    }
    return json;
  }

  private static void putLeg(ObjectNode json, Distribution leg) {
    for (int steps = leg.min(); steps <= leg.max(); steps++) {
      json.put(String.valueOf(steps), leg.probabilityOf(steps));
    }
  }
}
