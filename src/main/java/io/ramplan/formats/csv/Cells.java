package io.ramplan.formats.csv;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Undoes what typing, copying and exporting do to a cell's text. */
final class Cells {
  private static final Pattern PLAIN = Pattern.compile("[!-~]+(?: [!-~]+)*+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\x{FEFF}\\x{200B}\\x{AD}]");
  private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern NOT_IN_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final int LONGEST_QUOTED = 60;

  private Cells() {}

  static String clean(String cell) {
    if (PLAIN.matcher(cell).matches()) {
      return cell;
    }
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
    return BLANKS.matcher(visible).replaceAll(" ").strip();
  }

  /** In lower case, with full-width letters and digits and the minus sign as their plain forms. */
  static String folded(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC)
        .replace('−', '-')
        .toLowerCase(Locale.ROOT);
  }

  /** Only the folded letters and digits: what headers and keywords are compared by. */
  static String word(String cell) {
    return NOT_IN_A_WORD.matcher(folded(cell)).replaceAll("");
  }

  static String quoted(String cell) {
    return '"'
        + (cell.length() > LONGEST_QUOTED ? cell.substring(0, LONGEST_QUOTED) + "..." : cell)
        + '"';
  }
}
