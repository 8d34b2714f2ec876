package org.laydown.dsl.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
  private static final int LONGEST = 100;
  private static final int MOST_EDITS = 3;

  private Spelling() {}

  /** The likeliest of the candidates, or the first of equally likely ones, if any is close. */
  public static Optional<String> closest(String written, Iterable<String> candidates) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    String word = fold(written);
    int allowed = Math.min(MOST_EDITS, (word.length() + 1) / 3);
    if (word.length() <= 2 && word.chars().allMatch(Characters::isDigit)) {
      allowed = 0; // 12 is no misspelling of 1
    }
    String best = null;
    for (String candidate : candidates) {
      if (allowed >= 0 && !candidate.equals(written) && candidate.length() <= LONGEST) {
        String folded = fold(candidate);
        if (Math.abs(folded.length() - word.length()) <= allowed) {
          int edits = edits(word, folded);
          if (edits <= allowed) {
            best = candidate;
            allowed = edits - 1;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence to append to a message, with its leading blank, or nothing if none is close. */
  public static String didYouMean(String written, Iterable<String> candidates) {
    return closest(written, candidates).map(Spelling::didYouMean).orElse("");
  }

  /** The sentence that suggests a name, with its leading blank. */
  public static String didYouMean(String suggestion) {
    return " Did you mean " + Names.quote(suggestion) + "?";
  }

  /** {@code a, b or c}. */
  public static String oneOf(List<String> choices) {
    int last = choices.size() - 1;
    return last <= 0
        ? String.join("", choices)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  /** Without case and accents. */
  private static String fold(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    StringBuilder folded = new StringBuilder();
    for (char c : Normalizer.normalize(lower, Normalizer.Form.NFD).toCharArray()) {
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours from a to b. */
  private static int edits(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
