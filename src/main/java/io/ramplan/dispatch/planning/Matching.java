package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.model.AnnouncedTeam;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import io.ramplan.model.Tour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Fits proposals, which may be out of date, to the tasks, teams and pins of a horizon. */
final class Matching {
  private Matching() {}

  /** Proposals with only present tasks and teams, each at most once, and with every pin kept. */
  static List<Proposal> fit(Horizon horizon, List<Proposal> proposals) {
    Set<String> open =
        horizon.instance().tasks().stream()
            .map(Task::id)
            .collect(Collectors.toCollection(HashSet::new));
    Map<String, Team> unmatched = new LinkedHashMap<>();
    horizon.instance().teams().forEach(team -> unmatched.put(team.id(), team));
    List<Proposal> fitted = new ArrayList<>();
    for (Proposal proposal : proposals) {
      List<String> tasks = proposal.tasks().stream().filter(open::remove).toList();
      boolean keepsTeam =
          (!tasks.isEmpty() || horizon.team(proposal.team()) instanceof FieldTeam)
              && unmatched.remove(proposal.team()) != null;
      fitted.add(proposal.with(keepsTeam ? proposal.team() : null, tasks));
    }
    for (Team team : unmatched.values()) {
      ToIntFunction<Proposal> shared =
          proposal -> (int) proposal.tasks().stream().filter(team.toldTasks()::contains).count();
      Optional<Proposal> closest =
          fitted.stream()
              .filter(proposal -> proposal.team() == null && shared.applyAsInt(proposal) > 0)
              .max(Comparator.comparingInt(shared));
      if (closest.isPresent()) {
        fitted.set(
            fitted.indexOf(closest.get()), closest.get().with(team.id(), closest.get().tasks()));
      } else {
        int leave = team instanceof AnnouncedTeam announced ? announced.leave() : horizon.start();
        fitted.add(
            horizon.proposal(
                new Tour(team.formation(), team.workers(), leave, List.of()),
                team.id(),
                List.of()));
      }
    }
    return fitted.stream().map(proposal -> withPins(horizon.instance(), proposal)).toList();
  }

  private static Proposal withPins(Instance instance, Proposal proposal) {
    List<String> tasks = new ArrayList<>(proposal.tasks());
    instance
        .pins()
        .forEach(
            (task, team) -> {
              if (!team.equals(proposal.team())) {
                tasks.remove(task);
              } else if (!tasks.contains(task)) {
                int start = instance.task(task).earliestStart();
                tasks.add(
                    (int)
                        tasks.stream()
                            .takeWhile(other -> instance.task(other).earliestStart() <= start)
                            .count(),
                    task);
              }
            });
    return proposal.with(proposal.team(), List.copyOf(tasks));
  }
}
