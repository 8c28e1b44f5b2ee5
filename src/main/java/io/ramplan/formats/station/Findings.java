package io.ramplan.formats.station;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.Remarks;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is wrong with a station's folder. Each message starts with its file and line. */
public final class Findings implements Remarks {
  private static final int MOST_OF_A_KIND = 1_000;

  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<String> mismatches = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** What cannot be read. With any of these, the folder must not be used. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /** Where one file does not fit another. A station plans all the same, with alerts. */
  public List<String> mismatches() {
    return List.copyOf(mismatches);
  }

  /** What was assumed. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public void refuse(String message) {
    add(faults, message);
  }

  @Override
  public void warn(String message) {
    add(notes, message);
  }

  void mismatch(String message) {
    add(mismatches, message);
  }

  /** Runs a step whose failure is one more fault, so that the next step still runs. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadInputException e) {
      refuse(String.valueOf(e.getMessage()));
    }
  }

  private static void add(Set<String> messages, String message) {
    messages.add(messages.size() < MOST_OF_A_KIND ? message : "more follow, which are not listed");
  }
}
