package io.ramplan.formats.flights;

import io.ramplan.dispatch.event.FlightStatus;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a feed's status words mean. Letter case, spaces and punctuation do not matter. */
public final class StatusWords {
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Boards write "Landed 14:05" and "Diverted to BUF". */
  private static final Pattern AFTER_FIRST_WORD = Pattern.compile("[\\s,:;(].*");

  private static final String GONE =
      "arr arrived onb onblock inblock dep departed ofb offblock tko airborne";
  private static final Set<String> GONE_WORDS = Set.of(GONE.split(" ", -1));

  public static final StatusWords STANDARD =
      new StatusWords(Map.of())
          .with(FlightStatus.OPERATING, GONE)
          .with(
              FlightStatus.OPERATING,
              "landed lan op operating ok active sq reinstated grt sch sked scheduled planned confirmed exp expected est estimated"
                  + " del dly delayed late erl early ont ontime checkin boarding brd gateopen gateclosed"
                  + " finalcall lastcall closed enroute approach tdn taxiing")
          .with(
              FlightStatus.CANCELLED,
              "can cancel canceled cancelled canx cnl cnx cncl cxl cxld cx dx nop noop notoperating deleted")
          .with(FlightStatus.DIVERTED, "div dv dvt divert diverted");

  private final Map<String, FlightStatus> meanings;

  private StatusWords(Map<String, FlightStatus> meanings) {
    this.meanings = Map.copyOf(meanings);
  }

  /** These words, and a feed's own, which win. */
  public StatusWords with(Map<String, FlightStatus> own) {
    Map<String, FlightStatus> all = new HashMap<>(meanings);
    own.forEach((word, meaning) -> all.put(bare(word), meaning));
    return new StatusWords(all);
  }

  private StatusWords with(FlightStatus meaning, String words) {
    Map<String, FlightStatus> more = new HashMap<>();
    for (String word : words.split(" ", -1)) {
      more.put(word, meaning);
    }
    return with(more);
  }

  public Optional<FlightStatus> meaning(String text) {
    return Optional.ofNullable(meanings.get(bare(text)))
        .or(() -> Optional.ofNullable(meanings.get(firstWord(text))));
  }

  /** Whether it says that the aircraft is in, or has left, so that its time is final. */
  static boolean isFinal(String text) {
    return GONE_WORDS.contains(bare(text)) || GONE_WORDS.contains(firstWord(text));
  }

  private static String firstWord(String text) {
    return bare(AFTER_FIRST_WORD.matcher(text).replaceFirst(""));
  }

  private static String bare(String text) {
    return NOT_A_LETTER.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
