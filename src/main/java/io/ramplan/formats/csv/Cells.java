package io.ramplan.formats.csv;

import io.ramplan.formats.events.JsonValues;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what typing, copying and exporting do to a cell's text. */
final class Cells {
  /** How a spreadsheet is told to keep 0744 as it is. */
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"|'([\\d=+@-][^']*)");

  private static final Pattern ZERO_FRACTION = Pattern.compile("(\\d+)[.,]0{1,2}");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\x{FEFF}\\x{200B}\\x{AD}]|\\e\\[[\\d;]*m");
  private static final Pattern FULL_WIDTH = Pattern.compile("[０-９Ａ-Ｚａ-ｚ]+");
  private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern NOT_IN_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]");

  private Cells() {}

  static String clean(String cell) {
    String text = isPlain(cell) ? cell : tidy(cell);
    if (text.startsWith("=") || text.startsWith("'")) {
      Matcher kept = KEPT_AS_TEXT.matcher(text);
      return kept.matches() ? kept.replaceFirst("$1$2").strip() : text;
    }
    return text;
  }

  static String withoutZeroFraction(String cell) {
    Matcher number = ZERO_FRACTION.matcher(cell);
    return number.matches() ? number.group(1) : cell;
  }

  /** Visible ASCII, with single spaces inside it. */
  private static boolean isPlain(String cell) {
    char previous = ' ';
    for (int index = 0; index < cell.length(); index++) {
      char next = cell.charAt(index);
      if (next < ' ' || next > '~' || (next == ' ' && previous == ' ')) {
        return false;
      }
      previous = next;
    }
    return cell.isEmpty() || previous != ' ';
  }

  private static String tidy(String cell) {
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
    String narrow =
        FULL_WIDTH
            .matcher(visible)
            .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    return BLANKS.matcher(narrow).replaceAll(" ").strip();
  }

  /** In lower case, with full-width letters and digits and the minus sign as their plain forms. */
  static String folded(String cell) {
    return (JsonValues.isAscii(cell) ? cell : Normalizer.normalize(cell, Normalizer.Form.NFKC))
        .replace('−', '-')
        .toLowerCase(Locale.ROOT);
  }

  /** Only the folded letters and digits: what headers and keywords are compared by. */
  static String word(String cell) {
    return NOT_IN_A_WORD.matcher(folded(cell)).replaceAll("");
  }

  static String quoted(String cell) {
    return '"' + JsonValues.shorten(cell) + '"';
  }
}
