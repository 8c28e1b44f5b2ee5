package io.ramplan.formats.instance;

import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Workforce;
import java.nio.file.Path;
import java.util.List;

/**
 * A published instance. Each task's place is its own id, and the workforce is the file's.
 *
 * @param name the file's name without {@code .json}
 * @param levels the names of the skill levels, lowest first
 */
public record InstanceFile(String name, List<String> levels, int horizonEnd, Instance instance) {
  /** Reads either layout, or throws a {@code BadInputException} that names the place. */
  public static InstanceFile read(Path file) {
    return new InstanceReader(JsonFile.read(file))
        .read(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", ""));
  }

  public Headcount workersAtStrength(double strength) {
    return Strength.workers(instance, horizonEnd, strength);
  }

  public Instance withWorkers(Headcount workers) {
    return instance.toBuilder().workforce(Workforce.constant(workers)).build();
  }

  public Instance atStrength(double strength) {
    return withWorkers(workersAtStrength(strength));
  }
}
