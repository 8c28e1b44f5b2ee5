package io.ramplan.formats;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
  private static final int MOST_EDITS = 2;

  private Spelling() {}

  /** The nearest choice within two edits, whatever its case, hyphens and underscores. */
  public static Optional<String> nearest(String word, Collection<String> choices) {
    return choices.stream()
        .filter(choice -> edits(word, choice) <= MOST_EDITS)
        .min(Comparator.comparingInt(choice -> edits(word, choice)));
  }

  private static int edits(String one, String other) {
    return LevenshteinDistance.getDefaultInstance().apply(bare(one), bare(other));
  }

  private static String bare(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }
}
