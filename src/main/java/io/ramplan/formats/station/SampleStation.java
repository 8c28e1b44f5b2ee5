package io.ramplan.formats.station;

import io.ramplan.dispatch.event.DefaultHandling;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.formats.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Writes a small synthetic station for a user to edit. */
public final class SampleStation {
  public static final List<String> FILES =
      List.of(StationFile.NAME, "stands.csv", "roster.csv", "flights.csv");

  private SampleStation() {}

  /** Overwrites nothing: if one of its files exists, it writes none. */
  public static void write(Path folder, String station, ZoneId zone) throws IOException {
    if (!StationFile.CODE.matcher(station).matches()) {
      throw new BadInputException(
          "--station: '" + station + "' is not " + StationFile.CODE_IN_WORDS);
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": this is a file; name a folder");
    }
    Files.createDirectories(folder);
    List<Path> present = StationFolder.files(folder);
    if (!present.isEmpty()) {
      throw new BadInputException(
          present.get(0) + " exists, so nothing was written; name a new folder");
    }
    for (String name : FILES) {
      String text =
          template(name)
              .replace("${station}", quoted(station))
              .replace("${zone}", quoted(zone.getId()))
              .replace("${handling}\n", standardRules());
      Files.writeString(folder.resolve(name), text, StandardOpenOption.CREATE_NEW);
    }
  }

  private static String quoted(String value) {
    return value.matches("(?!(?i)null$)\\p{L}[\\w/-]*") ? value : '"' + value + '"';
  }

  private static String template(String name) throws IOException {
    try (InputStream bytes =
        Objects.requireNonNull(SampleStation.class.getResourceAsStream(name))) {
      return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String standardRules() {
    StringBuilder text = new StringBuilder();
    for (HandlingRule rule : DefaultHandling.RULES) {
      text.append(
          """
            %s:
              aircraftTypes: [
                %s]
              window: %sm
              margin: %sm
              grace: %sm
              weight: %s
              teams:
          """
              .formatted(
                  rule.name(),
                  WordUtils.wrap(String.join(", ", rule.aircraftTypes()), 100, "\n      ", false),
                  rule.window().toMinutes(),
                  rule.margin().toMinutes(),
                  rule.grace().toMinutes(),
                  Math.round(rule.weight())));
      for (HandlingMode mode : rule.modes()) {
        text.append(
            "      - {levels: [%s], takes: %sm}\n"
                .formatted(levels(mode), mode.duration().toMinutes()));
      }
    }
    return text.toString();
  }

  private static String levels(HandlingMode mode) {
    Map<String, Integer> needs =
        DefaultHandling.FORMATIONS.getOrDefault(mode.formation(), Map.of());
    return DefaultHandling.LEVELS.stream()
        .flatMap(level -> Collections.nCopies(needs.getOrDefault(level, 0), level).stream())
        .collect(Collectors.joining(", "));
  }
}
