package io.ramplan.formats.plan;

import io.ramplan.formats.events.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A plan as CSV for a spreadsheet, with a line per task. */
public final class PlanCsv {
  private static final List<String> COLUMNS =
      List.of(
          ("tour team workers headcount leave back task flight direction stand state earliest_start"
                  + " due arrival start finish_p10 finish finish_p90 on_time at_risk zone")
              .split(" "));

  /** Without it, Excel reads UTF-8 as a legacy code page. */
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** A spreadsheet that splits at semicolons or tabs starts cells in the middle of ours. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])");

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

  private final StringBuilder csv = new StringBuilder().append(BYTE_ORDER_MARK);
  private final @Nullable ZoneId zone;

  private PlanCsv(@Nullable ZoneId zone) {
    this.zone = zone;
  }

  /** The whole file, to be saved as UTF-8. */
  public static String of(Timeline plan) {
    PlanCsv table = new PlanCsv(plan.zone());
    table.line(COLUMNS);
    int tour = 0;
    for (Timeline.Row row : plan.rows()) {
      tour++;
      for (Timeline.Job job : row.jobs()) {
        Map<String, String> cells = table.cells(job);
        cells.putAll(table.cells(tour, row));
        table.line(cells);
      }
    }
    plan.unassigned().forEach(task -> table.line(table.cells(task, "unassigned", true)));
    return table.csv.toString();
  }

  private Map<String, String> cells(int tour, Timeline.Row row) {
    String headcount =
        new TreeMap<>(row.headcount())
            .entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
    return Map.of(
        "tour", String.valueOf(tour),
        "team", text(row.team()),
        "workers", row.workers().stream().map(PlanCsv::text).collect(Collectors.joining(", ")),
        "headcount", text(headcount),
        "leave", time(row.leave()),
        "back", time(row.back()));
  }

  private Map<String, String> cells(Timeline.Job job) {
    Map<String, String> cells = cells(job.task(), Wording.word(job.state()), job.atRisk());
    cells.put("arrival", time(job.arrival()));
    cells.put("start", time(job.start()));
    cells.put("finish_p10", time(job.finishEarly()));
    cells.put("finish", time(job.finish()));
    cells.put("finish_p90", time(job.finishLate()));
    // Rounded down, so that certainty is never claimed for less.
    cells.put(
        "on_time",
        BigDecimal.valueOf(job.onTime() + 1e-9).setScale(4, RoundingMode.DOWN).toPlainString());
    return cells;
  }

  private Map<String, String> cells(Timeline.Task task, String state, boolean atRisk) {
    return new HashMap<>(
        Map.of(
            "task",
            text(task.id()),
            "flight",
            task.direction() == null ? "" : text(task.name()),
            "direction",
            task.direction() == null ? "" : Wording.word(task.direction()),
            "stand",
            text(task.stand()),
            "state",
            state,
            "earliest_start",
            time(task.earliestStart()),
            "due",
            time(task.due()),
            "at_risk",
            atRisk ? "yes" : "no",
            "zone",
            zone == null ? "" : text(zone.getId())));
  }

  private void line(Map<String, String> cells) {
    line(COLUMNS.stream().map(column -> cells.getOrDefault(column, "")).toList());
  }

  private void line(List<String> cells) {
    csv.append(CSVFormat.RFC4180.format(cells.toArray())).append("\r\n");
  }

  private String time(long time) {
    return zone == null
        ? String.valueOf(time)
        : TIME.format(Instant.ofEpochMilli(time).atZone(zone));
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. */
  private static String text(@Nullable String text) {
    return text == null ? "" : FORMULA.matcher(text).replaceAll("$1'");
  }
}
