package io.ramplan.cli.whatif;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.formats.TextTable;
import io.ramplan.formats.instance.LevelNames;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.model.Instance;
import io.ramplan.staffing.StaffingAdvice;
import io.ramplan.staffing.StaffingAdvice.Smallest;
import io.ramplan.staffing.StaffingAdvice.Staffed;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code staff} found for one set of tasks, for a person or for a program. */
record StaffReport(Subject subject, LevelNames levels, Instance instance, StaffingAdvice advice) {
  /** An instance file, or a station with one of its shifts. */
  record Subject(String name, @Nullable ZonedDateTime shift) {
    String title() {
      return shift == null
          ? name
          : name + " from " + shift.toLocalDate() + " " + shift.toLocalTime();
    }
  }

  boolean hasAnswer() {
    return !advice.smallest().isEmpty();
  }

  String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ZonedDateTime shift = subject.shift();
    if (shift == null) {
      json.put("instance", subject.name());
    } else {
      json.put("station", subject.name()).put("shiftBegins", shift.toInstant().toString());
    }
    json.put("tasks", instance.tasks().size());
    json.put("serviceLevel", instance.serviceLevel()).put("gamma", instance.workforceQuantile());
    ArrayNode smallest = json.putArray("smallest");
    advice.smallest().forEach(each -> put(smallest, each.staffed()).put("proven", each.proven()));
    json.put("fewestPeopleProven", advice.fewestPeopleProven()).put("complete", advice.complete());
    ObjectNode further = json.putObject("further");
    for (int level = 0; level < advice.further().size(); level++) {
      ArrayNode steps = further.putArray(levels.names().get(level));
      advice.further().get(level).forEach(step -> put(steps, step));
    }
    advice.hopeless().forEach(json.putArray("hopeless")::add);
    return json.toString();
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%s: %d tasks, each on time with a chance of at least %s\n\n",
                TextTable.printable(subject.title()),
                instance.tasks().size(),
                instance.serviceLevel()));
    if (!advice.hopeless().isEmpty()) {
      text.append(
              "No workforce keeps every window. All below holds only if these tasks are given as long as a team of their own takes:\n  ")
          .append(TextTable.printable(String.join(", ", advice.hopeless())))
          .append("\n\n");
    }
    if (!hasAnswer()) {
      return text + "No plan was found for any workforce. Try a longer --time-limit.\n";
    }
    return text + smallest() + (advice.further().get(0).isEmpty() ? "" : further()) + footnote();
  }

  private ObjectNode put(ArrayNode list, Staffed staffed) {
    ObjectNode json = list.addObject();
    json.set("workforce", levels.json(staffed.workers(), 0));
    return json.put("objective", ResultJson.rounded(staffed.plan().objective()))
        .put("optimal", staffed.optimal())
        .put("expectedLateTasks", ResultJson.rounded(staffed.expectedLateTasks()));
  }

  private String smallest() {
    TextTable table =
        new TextTable(
            "smallest workforces", "people", "objective ", "late tasks", "one fewer at any level");
    for (Smallest each : advice.smallest()) {
      Staffed staffed = each.staffed();
      table.add(
          levels.text(staffed.workers()),
          staffed.workers().total(),
          objective(staffed),
          number(staffed.expectedLateTasks()),
          each.proven() ? "proven infeasible" : "no plan found, no proof");
    }
    return table.plain()
        + (advice.complete()
            ? "Proven: every workforce that suffices is one of these, with workers added or promoted.\n"
            : advice.fewestPeopleProven()
                ? "Proven: no mix of levels needs fewer people. Not proven: that no other mix suffices.\n"
                : "Not proven: a workforce with fewer people or lower levels may suffice.\n");
  }

  private String further() {
    Staffed base = advice.smallest().get(0).staffed();
    List<String> headings = new ArrayList<>(List.of("added"));
    levels.names().forEach(level -> headings.addAll(List.of("level " + level + " ", "saves")));
    TextTable table = new TextTable(headings.toArray(String[]::new));
    for (int added = 0; added < advice.further().get(0).size(); added++) {
      List<String> row = new ArrayList<>(List.of("+" + (added + 1)));
      for (List<Staffed> steps : advice.further()) {
        Staffed before = added == 0 ? base : steps.get(added - 1);
        row.add(objective(steps.get(added)));
        row.add(number(before.plan().objective() - steps.get(added).plan().objective()));
      }
      table.add(row.toArray());
    }
    return "\nThe objective, in weighted steps of delay, with workers of one level added to "
        + levels.text(base.workers())
        + ":\n"
        + table.plain();
  }

  private String footnote() {
    boolean allOptimal =
        Stream.concat(
                advice.smallest().stream().map(Smallest::staffed),
                advice.further().stream().flatMap(List::stream))
            .allMatch(Staffed::optimal);
    return allOptimal
        ? "Every objective is proven optimal.\n"
        : "* The best plan found in time. Objectives without a star are proven optimal.\n";
  }

  private static String objective(Staffed staffed) {
    return number(staffed.plan().objective()) + (staffed.optimal() ? " " : "*");
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
