package io.ramplan.cli.whatif;

import io.ramplan.cli.options.CsvFlags;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.flights.FlightBoard;
import io.ramplan.formats.flights.StatusWords;
import io.ramplan.simulation.DayFlight;
import io.ramplan.simulation.day.DayRun;
import io.ramplan.simulation.day.Policy;
import io.ramplan.simulation.day.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "day",
    sortOptions = false,
    description = {
      "Plays a whole day in closed loop, under several policies on the same draws.",
      "Each terminal is a station. The apron, the roster, the drives and the estimates are synthetic, and so are the flights unless a board gives them. Its columns: flight, direction, route, scheduled; optionally latest, terminal, gate, status, aircraft and codeshares."
    },
    footer = {
      "%nExamples:",
      "  ramplan day",
      "  ramplan day flights.csv --station YYZ --policy ramplan,greedy --workers 400",
      "  ramplan day --days 7 --turnarounds 40 --policy ramplan"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class DayCommand implements Runnable {
  private static final ZonedDateTime SYNTHETIC_DAY =
      ZonedDateTime.of(2025, 6, 2, 0, 0, 0, 0, ZoneOffset.UTC);
  private static final int DEFAULT_TURNAROUNDS = 120;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FLIGHTS.csv",
      description = "A flight board with final times.")
  private @Nullable Path board;

  @Option(
      names = "--station",
      paramLabel = "CODE",
      description = "The airport's name (${DEFAULT-VALUE}).")
  private String station = "HUB";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes all that is made up (${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--policy",
      split = ",",
      paramLabel = "POLICY",
      defaultValue = "ramplan,fixed,greedy,median",
      description = "Any of ${DEFAULT-VALUE}.")
  private List<Policy> policies;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description =
          "The airport's roster, over all shifts. By default it follows from the number of flights.")
  private @Nullable Integer workers;

  @Option(
      names = "--work-limit",
      paramLabel = "UNITS",
      description =
          "For each solve, and six times as much for the search with names after it; a unit is about a millisecond (${DEFAULT-VALUE}).")
  private long workLimit = 15;

  @Option(
      names = "--change-price",
      paramLabel = "P",
      description = "Of changing what a crew was told (${DEFAULT-VALUE}).")
  private double changePrice = PlanningSettings.DEFAULT.changePrice();

  @Option(
      names = "--slowdown-at",
      paramLabel = "HH:MM",
      description = "From then on, every drive takes 40%% longer.")
  private @Nullable LocalTime slowdownAt;

  @Option(
      names = "--freeze-model-at",
      paramLabel = "HH:MM",
      description = "From then on, travel times are not learned.")
  private @Nullable LocalTime freezeAt;

  @Option(names = "--days", paramLabel = "N", description = "Of synthetic flights (1).")
  private @Nullable Integer days;

  @Option(
      names = "--turnarounds",
      paramLabel = "N",
      description = "Synthetic aircraft a day (" + DEFAULT_TURNAROUNDS + ").")
  private @Nullable Integer turnarounds;

  @Option(names = "--json", description = "Print one JSON object for each policy.")
  private boolean json;

  @Option(
      names = "--status",
      paramLabel = "WORD=MEANING",
      description = "A board's own status word: operating, cancelled or diverted. May be repeated.")
  private Map<String, FlightStatus> statuses = new LinkedHashMap<>();

  @Mixin private CsvFlags csv;

  @Override
  public void run() {
    checkRange("--workers", workers, 1, 10_000);
    checkRange("--work-limit", workLimit, 1, 1_000_000);
    checkRange("--change-price", changePrice, 0, 1_000_000);
    checkRange("--days", days, 1, 31);
    checkRange("--turnarounds", turnarounds, 1, 1_000);
    FlightBoard flights = flights();
    List<Scenario> stations =
        Scenario.byTerminal(station, flights.flights(), flights.zone(), workers, seed, slowdownAt);
    DayReport report =
        new DayReport(
            spec.commandLine().getOut(), spec.commandLine().getErr(), json, board == null, seed);
    for (Policy policy : new LinkedHashSet<>(policies)) {
      long started = System.nanoTime();
      List<DayRun.Report> runs = stations.stream().map(scenario -> play(scenario, policy)).toList();
      report.add(policy, runs, Duration.ofNanos(System.nanoTime() - started));
    }
    report.close();
  }

  private FlightBoard flights() {
    if (board == null) {
      if (!statuses.isEmpty() || !csv.options().equals(new CsvFlags().options())) {
        throw new BadInputException(
            "--status, --zone and the other CSV flags say how to read a flight board, but none is given");
      }
      List<DayFlight> made =
          Scenario.syntheticFlights(
              SYNTHETIC_DAY,
              Objects.requireNonNullElse(days, 1),
              Objects.requireNonNullElse(turnarounds, DEFAULT_TURNAROUNDS),
              seed);
      return new FlightBoard(made, SYNTHETIC_DAY.getZone());
    }
    if (days != null || turnarounds != null) {
      throw new BadInputException(
          "--days and --turnarounds shape synthetic flights, but " + board + " gives the flights");
    }
    return FlightBoard.read(
        board,
        station,
        csv.options(),
        StatusWords.STANDARD.with(statuses),
        spec.commandLine().getErr()::println);
  }

  private DayRun.Report play(Scenario scenario, Policy policy) {
    // Only the work limit ends a solve, so that a seed fixes the day on any machine.
    PlanningSettings.Builder settings =
        PlanningSettings.builder()
            .timeLimit(Duration.ofHours(1))
            .workLimit(workLimit)
            .changePrice(changePrice);
    Instant frozenAt = freezeAt == null ? null : scenario.midnight().with(freezeAt).toInstant();
    return new DayRun(scenario, policy, settings, frozenAt)
        .play(
            now -> {
              ZonedDateTime local = now.atZone(scenario.midnight().getZone());
              if (local.getHour() % 6 == 0) {
                spec.commandLine()
                    .getErr()
                    .println(
                        policy.label()
                            + ", "
                            + scenario.station()
                            + ": "
                            + local.toLocalDate()
                            + " "
                            + local.toLocalTime());
              }
            });
  }

  private static void checkRange(String flag, @Nullable Number value, int least, int most) {
    if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw new BadInputException(
          "%s is %s, but must be from %d to %d".formatted(flag, value, least, most));
    }
  }
}
