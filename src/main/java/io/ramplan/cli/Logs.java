package io.ramplan.cli;

import io.ramplan.formats.BadInputException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chooses between logs for people and logs in JSON. It must run before anything logs. */
final class Logs {
  private static final String FORMAT = "RAMPLAN_LOG_FORMAT";

  private Logs() {}

  /** Returns where commands are to write their notes: in JSON, those become log lines too. */
  static PrintWriter configure(Map<String, String> environment, PrintWriter err) {
    String format = environment.getOrDefault(FORMAT, "").strip().toLowerCase(Locale.ROOT);
    if (!format.matches("|text|json")) {
      throw new BadInputException(FORMAT + ": '" + format + "' must be text or json");
    }
    boolean json = format.equals("json");
    System.getProperties()
        .putIfAbsent(
            "logback.configurationFile", "io/ramplan/cli/logback" + (json ? "-json.xml" : ".xml"));
    return json ? new PrintWriter(new Notes(), true) : err;
  }

  /** Logs each line. Only a command's failure starts with the command's name. */
  private static final class Notes extends Writer {
    private final Logger log = LoggerFactory.getLogger("ramplan");
    private final StringBuilder pending = new StringBuilder();

    @Override
    public void write(char[] text, int start, int length) {
      pending.append(text, start, length);
      for (int end = pending.indexOf("\n"); end >= 0; end = pending.indexOf("\n")) {
        String line = pending.substring(0, end).strip();
        pending.delete(0, end + 1);
        if (line.startsWith("ramplan: ")) {
          log.error("{}", line);
        } else {
          log.info("{}", line);
        }
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
