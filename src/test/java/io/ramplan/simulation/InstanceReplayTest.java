package io.ramplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.model.Distribution;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Plan;
import io.ramplan.model.Task;
import io.ramplan.model.Tour;
import io.ramplan.model.TravelTimes;
import io.ramplan.model.Verifier;
import io.ramplan.model.Workforce;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import io.ramplan.solver.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InstanceReplayTest {
  private static final Formation PAIR = new Formation("pair", Headcount.of(2, 0));
  private static final Formation TRIO = new Formation("trio", Headcount.of(2, 1));

  @Test
  void theStationCutsTheSameProblemAndServesEveryTask() {
    TravelTimes travel =
        new TravelTimes() {
          @Override
          public int binAt(int step) {
            return step < 110 ? 0 : 1;
          }

          @Override
          public Distribution leg(int bin, String from, String to) {
            return Distribution.of(
                1 + 2 * bin + Math.abs(from.length() - to.length()), 0.6, 0, 0.4);
          }
        };
    List<Task> tasks =
        IntStream.range(0, 6)
            .mapToObj(
                index ->
                    new Task(
                        "t" + index,
                        "p".repeat(index + 1),
                        110 + 7 * index,
                        130 + 7 * index,
                        136 + 7 * index,
                        1 + index % 2,
                        List.of(new Mode(PAIR, 9), new Mode(TRIO, 6))))
            .toList();
    Instance instance =
        Instance.builder("depot", travel, Workforce.constant(Headcount.of(6, 1)))
            .horizonStart(97)
            .tasks(tasks)
            .build();

    replays(
        instance,
        List.of("a", "b"),
        Solver.solve(instance, SolveOptions.defaults()).evaluation().orElseThrow().objective());
  }

  @Test
  void aMunichScheduleStartsWithItsReferenceOptimum() {
    Path path = Path.of("../shared/data/munich/90min-20fph-sif_157.json");
    assumeTrue(Files.exists(path), "the Munich instances are not in ../shared");
    InstanceFile file = InstanceFile.read(path);

    replays(file.atStrength(0.6), file.levels(), 22.815);
  }

  private static void replays(Instance instance, List<String> levels, double optimum) {
    InstanceReplay replay = new InstanceReplay(instance, levels, "R", Duration.ofMinutes(5));
    Driver driver = new Driver("R");
    assertThat(driver.send(replay.events())).as("nothing before the clock starts").isEmpty();

    driver.send(new ClockTick("R", replay.start()));
    StationPlan first = driver.plan();
    List<Tour> tours =
        first.tours().stream()
            .map(
                tour ->
                    new Tour(
                        instance.formations().stream()
                            .filter(formation -> formation.id().equals(tour.formation()))
                            .findFirst()
                            .orElseThrow(),
                        Headcount.of(
                            levels.stream()
                                .mapToInt(level -> tour.headcount().getOrDefault(level, 0))
                                .toArray()),
                        replay.step(tour.leave()),
                        tour.stops().stream().map(Stop::task).toList()))
            .toList();
    assertThat(first.status()).isEqualTo(Status.OPTIMAL);
    assertThat(first.objective()).isCloseTo(optimum, within(1e-4));
    assertThat(Verifier.verify(instance, new Plan(tours)).objective())
        .isCloseTo(optimum, within(1e-4));

    driver.send(new ClockTick("R", replay.end()));
    assertThat(driver.plan().served()).isEqualTo(instance.tasks().size());
    assertThat(driver.plan().late()).isZero();
    assertThat(driver.plan().tours()).isEmpty();
  }
}
