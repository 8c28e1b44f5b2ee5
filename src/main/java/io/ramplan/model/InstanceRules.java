package io.ramplan.model;

import java.util.HashSet;
import java.util.Set;

/** What makes the parts of an instance consistent with each other. */
final class InstanceRules {
  private InstanceRules() {}

  static void check(Instance instance) {
    Require.probability(instance.serviceLevel(), "the service level");
    Require.probability(instance.workforceQuantile(), "the workforce quantile");
    int tasks = instance.tasks().size();
    Require.that(
        tasks <= Instance.MAX_TASKS,
        () -> "there are " + tasks + " tasks, but the limit is " + Instance.MAX_TASKS);
    instance.formations().forEach(formation -> checkLevels(instance, formation));
    instance.tasks().forEach(task -> checkTimes(instance, task));
    if (instance.workforce().changes().size() > 1) {
      int last = Math.max(instance.horizonStart(), instance.workforce().changes().lastKey());
      checkStep(instance, last, "the last change of the workforce");
    }
    instance.softTasks().forEach(instance::task);
    instance.pins().keySet().forEach(instance::task);
    instance.pins().values().forEach(instance::team);
    Set<String> told = new HashSet<>();
    for (Team team : instance.teams()) {
      checkTeam(instance, team);
      for (String id : team.toldTasks()) {
        Require.that(
            told.add(instance.task(id).id()), () -> "task " + id + " was told more than once");
      }
    }
  }

  private static void checkLevels(Instance instance, Formation formation) {
    int levels = instance.workforce().levels();
    Require.that(
        formation.workers().levels() == levels,
        () ->
            "formation " + formation.id() + " does not have the workforce's " + levels + " levels");
  }

  private static void checkTimes(Instance instance, Task task) {
    String of = " of task " + task.id();
    checkStep(instance, task.earliestStart(), "the earliest start" + of);
    checkStep(instance, task.latestFinish(), "the latest finish" + of);
    checkStep(instance, task.hardLatestFinish(), "the hard latest finish" + of);
    for (Mode mode : task.modes()) {
      checkStep(instance, (long) task.earliestStart() + mode.duration(), "a finish" + of);
    }
  }

  private static void checkTeam(Instance instance, Team team) {
    checkLevels(instance, team.formation());
    Require.that(
        team.workers().covers(team.formation().workers()),
        () ->
            "the workers "
                + team.workers()
                + " of team "
                + team.id()
                + " do not cover its formation");
    if (team instanceof AnnouncedTeam told) {
      checkStep(instance, told.leave(), "the leave time of team " + team.id());
    }
    if (team instanceof FieldTeam out) {
      checkStep(instance, out.ready().max(), "the ready time of team " + team.id());
      Require.that(
          out.ready().min() >= instance.horizonStart(),
          () ->
              "team "
                  + team.id()
                  + " may be ready at "
                  + out.ready().min()
                  + ", before the horizon");
    }
  }

  private static void checkStep(Instance instance, long step, String what) {
    Require.that(
        Math.abs(step - instance.horizonStart()) <= Instance.MAX_STEPS,
        () ->
            "%s is %d, more than %d steps from the horizon's start at %d"
                .formatted(what, step, Instance.MAX_STEPS, instance.horizonStart()));
  }
}
