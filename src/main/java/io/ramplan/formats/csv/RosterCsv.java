package io.ramplan.formats.csv;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Period;
import io.ramplan.formats.BadInputException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers a roster, which has a row for each shift, into one update for each worker. */
public final class RosterCsv {
  private static final Column WORKER =
      Column.required(
          "worker worker_id employee_id employee_no employee staff_id staff_no staff badge id name worker_name employee_name agent person");
  private static final Column LEVEL =
      Column.required("level skill_level skill grade qualification");
  private static final Column SHIFT = Column.optional("shift shift_time hours");
  private static final Column START =
      Column.required("start shift_start start_time starts begin shift_from from", SHIFT);
  private static final Column END =
      Column.required("end shift_end end_time ends finish shift_until shift_to until to", SHIFT);
  private static final Column BREAK = Column.optional("break break_time");
  private static final Column BREAK_START = Column.optional("break_start break_from");
  private static final Column BREAK_END = Column.optional("break_end break_until break_to");

  public static final List<Column> COLUMNS =
      List.of(WORKER, LEVEL, Column.DATE, START, END, SHIFT, BREAK_START, BREAK_END, BREAK);

  private static final int MOST_WORKERS = 10_000;
  private static final Duration LONGEST_SHIFT = Duration.ofHours(24);
  private static final Set<String> DAY_OFF =
      Set.of("off", "dayoff", "rest", "leave", "holiday", "sick");

  /** A worker, and the row that first names them. */
  public record Entry(String place, CrewUpdate news) {}

  private final Map<String, Entry> workers = new LinkedHashMap<>();

  public void add(CsvRow row) {
    String worker = row.name(WORKER);
    String level = row.name(LEVEL);
    Entry known = workers.get(worker);
    if (known == null && workers.size() == MOST_WORKERS) {
      throw new BadInputException(row.place() + ": the limit is " + MOST_WORKERS + " workers");
    }
    if (known != null && !level.equals(known.news().level())) {
      throw row.refusal(
          "%s has the level %s here, but %s in an earlier row"
              .formatted(Cells.quoted(worker), Cells.quoted(level), known.news().level()));
    }
    try {
      Period shift = shift(row);
      Period rest = shift == null ? null : rest(row, shift);
      List<Period> shifts =
          joined(known == null ? null : known.news().shifts(), shift, row, "shift");
      List<Period> breaks =
          joined(known == null ? null : known.news().breaks(), rest, row, "break");
      workers.put(
          worker,
          new Entry(
              known == null ? row.place() : known.place(),
              new CrewUpdate("", Instant.EPOCH, worker, level, shifts, breaks, null)));
    } catch (IllegalArgumentException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  /** Each update replaces the worker's shifts and breaks, and leaves their absences. */
  public List<Entry> entries(String station, Instant at) {
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : workers.values()) {
      CrewUpdate news = entry.news();
      entries.add(
          new Entry(
              entry.place(),
              new CrewUpdate(
                  station, at, news.worker(), news.level(), news.shifts(), news.breaks(), null)));
    }
    return entries;
  }

  private static @Nullable Period shift(CsvRow row) {
    if (DAY_OFF.contains(row.word(row.has(START) ? START : SHIFT))) {
      return null;
    }
    Period shift =
        row.has(START) || !row.has(SHIFT) ? row.period(START, END, null) : row.range(SHIFT, null);
    if (Duration.between(shift.from(), shift.until()).compareTo(LONGEST_SHIFT) >= 0) {
      throw row.refusal("the shift " + words(shift) + " lasts a whole day or more");
    }
    return shift;
  }

  private static @Nullable Period rest(CsvRow row, Period shift) {
    Instant bound = shift.from().minusSeconds(1);
    Period rest = null;
    if (row.has(BREAK_START) || row.has(BREAK_END)) {
      rest = row.period(BREAK_START, BREAK_END, bound);
    } else if (row.has(BREAK)) {
      rest = row.range(BREAK, bound);
    }
    if (rest != null
        && (rest.from().isBefore(shift.from()) || rest.until().isAfter(shift.until()))) {
      throw row.refusal("the break " + words(rest) + " is not within the shift " + words(shift));
    }
    return rest;
  }

  /** A shift is listed again to give it a second break. */
  private static List<Period> joined(
      @Nullable List<Period> known, @Nullable Period added, CsvRow row, String kind) {
    List<Period> periods = known == null ? List.of() : known;
    if (added == null || periods.contains(added)) {
      return periods;
    }
    if (periods.stream().anyMatch(added::overlaps)) {
      throw row.refusal("the " + kind + " overlaps another of " + Cells.quoted(row.text(WORKER)));
    }
    return Stream.concat(periods.stream(), Stream.of(added))
        .sorted(Comparator.comparing(Period::from))
        .toList();
  }

  private static String words(Period period) {
    return "from " + period.from() + " until " + period.until();
  }
}
