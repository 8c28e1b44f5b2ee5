package io.ramplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.model.Headcount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real schedules, against optima that another solver proved. */
class ReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "munich, 60min-, AUTO",
    "munich, 60min-20fph, LABELING",
    "binned, binned-60min, POOL",
    "binned, binned-60min, LABELING"
  })
  void matchesTheReference(String folder, String prefix, Pricing pricing) throws IOException {
    Path data = Path.of("../shared/data", folder);
    assumeTrue(Files.exists(data), "the published instances are not in ../shared");
    List<String> rows =
        Files.readAllLines(data.resolve("reference.csv")).stream()
            .filter(row -> row.startsWith(prefix))
            .toList();
    assertThat(rows).isNotEmpty();

    for (String row : rows) {
      String[] cells = row.split(",", -1);
      InstanceFile file = InstanceFile.read(data.resolve(cells[0] + ".json"));
      Headcount workers = file.workersAtStrength(Double.parseDouble(cells[1]));
      Solution solution =
          Solver.solve(file.withWorkers(workers), SolveOptions.defaults().withPricing(pricing));

      int[] expected = Arrays.stream(cells[3].split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      assertThat(workers).as(row).isEqualTo(Headcount.of(expected));
      assertThat(solution.status())
          .as(row)
          .isEqualTo(cells[4].isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      solution
          .evaluation()
          .ifPresent(
              plan ->
                  assertThat(plan.objective())
                      .as(row)
                      .isBetween(
                          Double.parseDouble(cells[5]) - 1e-4,
                          Double.parseDouble(cells[4]) + 1e-4));
    }
  }
}
