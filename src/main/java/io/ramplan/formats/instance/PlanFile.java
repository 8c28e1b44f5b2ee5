package io.ramplan.formats.instance;

import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.InvalidPlanException;
import io.ramplan.model.Plan;
import io.ramplan.model.Tour;
import io.ramplan.model.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One saved result of {@code solve --json}. Only its decisions are read, not its figures.
 *
 * @param instance with the result's workforce
 * @param exactObjective under the instance's own distributions, if no tour had to wait
 */
public record PlanFile(Instance instance, Plan plan, double exactObjective) {
  /** Reads a plan for this instance, or throws a {@code BadInputException} that names the place. */
  public static PlanFile read(Path path, InstanceFile of) {
    Field result = JsonFile.read(path);
    LevelNames levels = new LevelNames(of.levels());
    Headcount workforce = levels.read(result.get("workforce"));
    List<Field> listed = result.has("tours") ? result.get("tours").items() : List.of();
    if (listed.isEmpty() && !of.instance().tasks().isEmpty()) {
      throw result.fault("holds no plan: its status is " + result.get("status").id());
    }
    List<Tour> tours = new ArrayList<>();
    Headcount everyTeam = Headcount.none(workforce.levels());
    for (Field tour : listed) {
      Headcount workers = levels.read(tour.get("workers"));
      requireAmong(workforce, workers, tour.get("workers"), levels);
      everyTeam = everyTeam.plus(workers);
      tours.add(
          new Tour(
              formation(tour.get("formation"), of.instance()),
              workers,
              leave(tour.get("leave"), of.instance()),
              tour.get("tasks").items().stream().map(Field::id).toList()));
    }
    Plan plan = new Plan(tours);
    try {
      // A plan made on short drives may overbook its workers. That is for a simulation to show.
      double objective =
          Verifier.verifyAllowingBreaches(of.withWorkers(everyTeam), plan).objective();
      return new PlanFile(of.withWorkers(workforce), plan, objective);
    } catch (InvalidPlanException e) {
      throw result.fault("is not a plan for " + of.name() + ": " + e.getMessage());
    }
  }

  private static void requireAmong(
      Headcount workforce, Headcount team, Field place, LevelNames levels) {
    for (int level = 0; level < team.levels(); level++) {
      if (team.at(level) > workforce.at(level)) {
        throw place.fault(
            levels.text(team) + " is more than the workforce " + levels.text(workforce));
      }
    }
  }

  private static Formation formation(Field id, Instance instance) {
    return instance.formations().stream()
        .filter(formation -> formation.id().equals(id.id()))
        .findFirst()
        .orElseThrow(() -> id.fault("the instance has no formation " + id.id()));
  }

  private static int leave(Field step, Instance instance) {
    if ((long) step.integer() - instance.horizonStart() > 2L * Instance.MAX_STEPS) {
      throw step.fault(
          step.integer() + " is more than " + 2 * Instance.MAX_STEPS + " steps into the horizon");
    }
    return step.integer();
  }
}
