package io.ramplan.formats;

import java.util.Locale;
import java.util.regex.Pattern;

/** One spelling for a stand, whichever file names it. */
public final class StandName {
  private static final Pattern CODE = Pattern.compile("(?i)[a-z]{0,2}[- ]?\\d+[a-z]{0,2}");

  private StandName() {}

  /** A code such as b2a in capitals, and any other name as it is. */
  public static String of(String typed) {
    return CODE.matcher(typed).matches() ? typed.toUpperCase(Locale.ROOT) : typed;
  }
}
