package io.ramplan.cli.fit;

import io.ramplan.cli.console.OutputFile;
import io.ramplan.cli.options.CsvFlags;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.events.EventJson;
import io.ramplan.travel.Apron;
import io.ramplan.travel.HolidaySeason;
import io.ramplan.travel.Observation;
import io.ramplan.travel.TravelLearner;
import io.ramplan.travel.TravelSettings;
import io.ramplan.travel.holdout.Holdout;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    sortOptions = false,
    description = {
      "Fits travel times to past trips, and tests them on the latest ones.",
      "Columns: origin, destination, departed_at, arrived_at, distance_m; optionally crossings, weather, vehicle and best_case_s. Without --zone, times of day are in UTC."
    },
    footer = {
      "%nExamples:",
      "  ramplan fit trips.csv --plot calibration.svg",
      "  ramplan fit trips.csv --zone Europe/Berlin --station MUC \\",
      "      --seed-events seed.jsonl"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class FitCommand implements Runnable {
  private static final int LEAST_TRIPS = 2;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "OBSERVATIONS.csv", description = "Past trips, one a row.")
  private Path file;

  @Option(
      names = "--holdout",
      paramLabel = "SHARE",
      defaultValue = "0.25",
      description = "The latest share of the trips, which is tested on (${DEFAULT-VALUE}).")
  private double holdoutShare;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Write a calibration plot.")
  private @Nullable Path plot;

  @Option(
      names = "--max-speed",
      paramLabel = "KMH",
      description = "Reject trips faster than this (${DEFAULT-VALUE}).")
  private double maxSpeedKmh = TravelSettings.DEFAULT.maxSpeedKmh();

  @Option(
      names = "--holidays",
      paramLabel = "FIRST..LAST",
      description = "A holiday season, as in 2025-08-01..2025-09-15. May be repeated.")
  private List<String> holidays = new ArrayList<>();

  @Mixin private CsvFlags csv;

  @ArgGroup(exclusive = false, heading = "%nTo seed a station before its first day:%n")
  private @Nullable Seed seed;

  static final class Seed {
    @Option(
        names = "--seed-events",
        paramLabel = "FILE.jsonl",
        required = true,
        description = "Write the latest good trips as events, for 'ramplan publish'.")
    private Path events;

    @Option(
        names = "--station",
        paramLabel = "CODE",
        required = true,
        description = "The station that they are for.")
    private String station;
  }

  @Override
  public void run() {
    if (!(holdoutShare > 0 && holdoutShare < 1)) {
      throw new BadInputException(
          "--holdout is " + holdoutShare + ", but must lie between 0 and 1");
    }
    CsvOptions given = csv.options();
    ZoneId zone = Objects.requireNonNullElse(given.zone(), ZoneOffset.UTC);
    Apron apron = new Apron(zone, Map.of(), Map.of(), settings());
    // Local times taken for UTC test just as well, but would teach a station the wrong peaks.
    CsvOptions options = seed == null ? given.orZone(zone) : given;
    FitInput input =
        FitInput.read(file, options, apron, Instant.now(), spec.commandLine().getErr()::println);
    if (input.accepted().size() < LEAST_TRIPS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: %d of %d rows are usable trips, but a fit and its test need at least %d",
              file,
              input.accepted().size(),
              input.rows(),
              LEAST_TRIPS));
    }
    Holdout holdout = Holdout.run(input.accepted(), apron, holdoutShare);
    if (plot != null) {
      write(plot, FitPlot.svg(holdout), "the calibration plot");
    }
    if (seed != null) {
      writeSeed(seed, input.accepted());
    }
    FitReport report = new FitReport(input, holdout);
    if (json) {
      spec.commandLine().getOut().println(report.json());
    } else {
      report.print(spec.commandLine().getOut());
    }
  }

  private TravelSettings settings() {
    TravelSettings usual = TravelSettings.DEFAULT;
    List<HolidaySeason> seasons = holidays.stream().map(FitCommand::season).toList();
    try {
      return new TravelSettings(
          usual.bestSpeedKmh(),
          usual.setOffSeconds(),
          usual.medianSlowdown(),
          usual.slowdownAt90(),
          usual.capLevel(),
          maxSpeedKmh,
          usual.vehicleSpeedRatios(),
          seasons);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--max-speed: " + e.getMessage(), e);
    }
  }

  private static HolidaySeason season(String text) {
    String[] ends = text.split("\\.\\.", 2);
    try {
      return new HolidaySeason(LocalDate.parse(ends[0]), LocalDate.parse(ends[ends.length - 1]));
    } catch (DateTimeException | IllegalArgumentException e) {
      throw new BadInputException(
          "--holidays: \""
              + text
              + "\" is not a first and a last date, as in 2025-08-01..2025-09-15",
          e);
    }
  }

  private void writeSeed(Seed target, List<Observation> trips) {
    List<String> lines =
        trips.stream()
            .sorted(Comparator.comparing(Observation::arrivedAt))
            .skip(Math.max(0, trips.size() - TravelLearner.OBSERVATIONS_KEPT))
            .map(
                trip ->
                    EventJson.line(new TravelObservation(target.station, trip.arrivedAt(), trip)))
            .toList();
    write(target.events, String.join("\n", lines) + "\n", "the latest " + lines.size() + " trips");
  }

  private void write(Path target, String text, String what) {
    new OutputFile(target, List.of(file)).write(text, what, spec.commandLine().getErr());
  }
}
