package io.ramplan.cli.publish;

import io.ramplan.cli.console.ProgressBar;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.EventSink;
import io.ramplan.formats.events.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Takes the events of one {@code publish}, and tells the user of all that is not right. */
final class PublishLog implements EventSink {
  private static final int MOST_SHOWN = 20;
  private static final int MOST_KINDS = 50;

  /** What differs between two warnings of one kind: places, values and codes. */
  private static final Pattern PARTICULARS = Pattern.compile("^.*?, line \\d+|\"[^\"]*\"|[^a-z]");

  private final PublishFiles files;
  private final ProgressBar bar;
  private final boolean skipRefused;
  private final Consumer<Event> accepted;
  private final List<String> shownFaults = new ArrayList<>();
  private final Map<String, Integer> warningsByKind = new HashMap<>();
  private String job = "";
  private long events;
  private long faults;
  private long refused;
  private long hiddenWarnings;

  PublishLog(PublishFiles files, ProgressBar bar, boolean skipRefused, Consumer<Event> accepted) {
    this.files = files;
    this.bar = bar;
    this.skipRefused = skipRefused;
    this.accepted = accepted;
  }

  /** Runs the reading of one file. A fault of a whole file is never skipped. */
  void reading(String name, Runnable reader) {
    job = "checking " + files.asNamed(name);
    try {
      reader.run();
    } catch (BadInputException e) {
      fault(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void accept(String place, Event event) {
    try {
      accepted.accept(event);
      events++;
    } catch (BadInputException e) {
      refuse(place + ": " + e.getMessage());
    }
  }

  @Override
  public void refuse(String message) {
    refused++;
    if (skipRefused) {
      bar.println("refused: " + files.asNamed(message));
    } else {
      fault(message);
    }
  }

  @Override
  public void warn(String message) {
    String kind =
        warningsByKind.size() < MOST_KINDS ? PARTICULARS.matcher(message).replaceAll("") : "";
    if (warningsByKind.merge(kind, 1, Integer::sum) <= MOST_SHOWN) {
      bar.println("warning: " + files.asNamed(message));
    } else {
      hiddenWarnings++;
    }
  }

  @Override
  public void progress(double share) {
    bar.show(job, share);
  }

  void fault(String message) {
    if (faults++ < MOST_SHOWN) {
      shownFaults.add(files.asNamed(message));
    }
  }

  /** Throws if nothing may be sent. Otherwise it returns a clause on the rows left out, if any. */
  String conclude() {
    if (hiddenWarnings > 0) {
      bar.println("warning: " + hiddenWarnings + " more like those above");
    }
    if (faults == 1) {
      throw new BadInputException(shownFaults.get(0));
    }
    if (faults > 1) {
      shownFaults.forEach(bar::println);
      String hidden = faults > MOST_SHOWN ? ", the first " + MOST_SHOWN + " above" : "";
      throw new BadInputException(
          faults
              + " faults"
              + hidden
              + (skipRefused || refused < faults
                  ? ""
                  : "; --skip-refused would leave those rows out"));
    }
    if (events == 0) {
      throw new BadInputException("there is no event to send");
    }
    return refused == 0 ? "" : "; left out " + Wording.count(refused, "refused row");
  }
}
