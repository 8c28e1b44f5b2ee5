package io.ramplan.cli.fit;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.csv.CsvTable;
import io.ramplan.formats.csv.ObservationCsv;
import io.ramplan.travel.Apron;
import io.ramplan.travel.Observation;
import io.ramplan.travel.Screening;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A file's observations, screened as a station would screen them. Every refused row is told. */
final class FitInput {
  private static final int MOST_ROWS = 1_000_000;
  private static final int EXAMPLES_PER_CAUSE = 5;
  private static final String UNREADABLE = "unreadable";

  private final List<Observation> accepted = new ArrayList<>();
  private final Map<String, Integer> rejectedByCause = new TreeMap<>();
  private final Consumer<String> warnings;

  private FitInput(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  static FitInput read(
      Path file, CsvOptions options, Apron apron, Instant now, Consumer<String> warnings) {
    CsvTable table = CsvTable.open(file, ObservationCsv.COLUMNS, options);
    table.notes().forEach(warnings);
    ObservationCsv observations = new ObservationCsv(warnings);
    FitInput input = new FitInput(warnings);
    Set<String> seen = new HashSet<>();
    table.forEachRow(
        row -> {
          if (input.rows() == MOST_ROWS) {
            throw new BadInputException(
                row.place() + ": the limit is " + MOST_ROWS + " rows; fit the latest part");
          }
          Observation trip = observations.read(row);
          Screening.check(trip, apron, now, seen.contains(trip.key()))
              .ifPresentOrElse(
                  refusal ->
                      input.reject(
                          refusal.label(),
                          row.place() + ": " + describe(trip) + ": " + refusal.explanation()),
                  () -> {
                    seen.add(trip.key());
                    input.accepted.add(trip);
                  });
        },
        problem -> input.reject(UNREADABLE, problem));
    return input;
  }

  List<Observation> accepted() {
    return accepted;
  }

  Map<String, Integer> rejectedByCause() {
    return rejectedByCause;
  }

  int rejected() {
    return rejectedByCause.values().stream().mapToInt(count -> count).sum();
  }

  int rows() {
    return accepted.size() + rejected();
  }

  private void reject(String cause, String message) {
    int count = rejectedByCause.merge(cause, 1, Integer::sum);
    if (count <= EXAMPLES_PER_CAUSE) {
      warnings.accept("rejected " + message);
    } else if (count == EXAMPLES_PER_CAUSE + 1) {
      warnings.accept("further rows rejected as " + cause + " are only counted");
    }
  }

  private static String describe(Observation trip) {
    return String.format(
        Locale.ROOT,
        "%.0f m in %.0f s from %s",
        Objects.requireNonNull(trip.route()).metres(),
        trip.seconds(),
        trip.departedAt());
  }
}
