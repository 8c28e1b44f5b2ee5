package io.ramplan.formats.station;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.StandName;
import io.ramplan.formats.Zones;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.flights.StatusWords;
import io.ramplan.travel.TravelSettings;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads {@code station.yaml}. What is at fault is noted, and gives way to a stand-in. */
final class StationFile {
  static final String NAME = "station.yaml";
  static final Pattern CODE = Pattern.compile("[\\p{L}\\p{N}._:-]{1,64}");
  static final String CODE_IN_WORDS = "1 to 64 letters, digits and the signs . _ : -";

  private static final int FORMAT = 1;
  private static final List<String> KEYS =
      List.of(
          "format",
          "station",
          "zone",
          "depot",
          "airlines",
          "levels",
          "handling",
          "planning",
          "travel",
          "statuses",
          "csv");
  private static final List<String> CSV_KEYS =
      List.of("columns", "encoding", "zone", "dateOrder", "decimalMark", "repeatedHour");

  private final Section root;

  /** Throws a {@link BadInputException} if the file is no YAML, or of a later format. */
  StationFile(Path file, Findings findings) {
    root = new Section(Yaml.read(file), findings);
    Section format = root.at("format").required();
    if (format.number().filter(version -> version != FORMAT).isPresent()) {
      throw new BadInputException(
          "%s: format is %s, but this version of Ramplan reads only format %d"
              .formatted(format.yaml().place(), format.yaml().text(), FORMAT));
    }
    root.allowing(KEYS).at("csv").allowing(FolderTables.NAMES);
  }

  String station() {
    return root.at("station")
        .required()
        .parsed(
            code -> {
              if (!CODE.matcher(code).matches()) {
                throw Section.isNot(code, CODE_IN_WORDS);
              }
              return code;
            })
        .orElse("unnamed");
  }

  ZoneId zone() {
    return root.at("zone").required().parsed(Zones::parse).orElse(ZoneOffset.UTC);
  }

  /** Empty if the rules are too broken to judge the other files by. */
  Optional<StationProfile> profile(StationMap map) {
    String named = StandName.of(root.at("depot").text().orElse("depot"));
    if (map.find(named).isEmpty() && !map.places().isEmpty()) {
      root.at("depot").fault("\"" + named + "\" is not among the stands or the distances");
    }
    Handling handling = Handling.of(root.at("levels"), root.at("handling"));
    PlanningSettings planning =
        SettingGroup.read(root.at("planning"), PlanningSettings.DEFAULT, PlanningSettings.class);
    TravelSettings travel =
        SettingGroup.read(root.at("travel"), TravelSettings.DEFAULT, TravelSettings.class);
    List<String> airlines = root.at("airlines").words();
    if (handling.rules().isEmpty()) {
      return Optional.empty();
    }
    return root.built(
        () ->
            new StationProfile(
                zone(),
                StationProfile.Clock.WALL,
                map.find(named).orElse(named),
                handling.levels(),
                handling.formations(),
                handling.rules(),
                airlines,
                planning,
                travel));
  }

  StatusWords statuses() {
    Map<String, FlightStatus> own = new LinkedHashMap<>();
    for (Section word : pairs(root.at("statuses"))) {
      word.choice(FlightStatus.class).ifPresent(meaning -> own.put(word.yaml().key(), meaning));
    }
    return StatusWords.STANDARD.with(own);
  }

  CsvOptions csv(String table) {
    Section csv = root.at("csv").at(table).allowing(CSV_KEYS);
    Map<String, String> headers = new LinkedHashMap<>();
    for (Section column : pairs(csv.at("columns"))) {
      column.text().ifPresent(header -> headers.put(column.yaml().key(), header));
    }
    return new CsvOptions(
        csv.at("encoding").parsed(StationFile::charsetNamed).orElse(null),
        csv.at("zone").parsed(Zones::parse).orElseGet(this::zone),
        csv.at("dateOrder").choice(CsvOptions.DateOrder.class).orElse(null),
        csv.at("decimalMark").choice(CsvOptions.DecimalMark.class).orElse(null),
        csv.at("repeatedHour").choice(CsvOptions.RepeatedHour.class).orElse(null),
        headers);
  }

  private static List<Section> pairs(Section section) {
    List<String> keys =
        section.children().stream()
            .map(pair -> pair.yaml().key())
            .filter(key -> !key.isEmpty())
            .toList();
    return section.allowing(keys).children().stream().map(Section::required).toList();
  }

  private static Charset charsetNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Section.isNot(name, "an encoding such as windows-1252");
    }
  }
}
