package org.laydown.dsl.input.tables;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rectangle of cells. Rows are numbered as a spreadsheet shows them, and columns count from 0.
 */
public record CellRange(long top, int left, long bottom, int right) {
  private static final String CORNER = "\\$?([A-Za-z]{1,3})?\\$?([1-9]\\d{0,8})?";
  private static final Pattern WRITTEN = Pattern.compile(CORNER + "\\h*:\\h*" + CORNER);
  private static final long LAST_ROW = Long.MAX_VALUE - 1;

  /** Reads {@code B4:K14}, and the open ranges {@code B4:K}, {@code B:K} and {@code 4:14}. */
  public static Optional<CellRange> parse(String text) {
    Matcher match = WRITTEN.matcher(text.strip());
    if (!match.matches()) {
      return Optional.empty();
    }
    boolean columns = match.group(1) != null && match.group(3) != null;
    boolean rows = match.group(2) != null && match.group(4) != null;
    if (columns
        ? match.group(2) == null && match.group(4) != null
        : !rows || match.group(1) != null || match.group(3) != null) {
      return Optional.empty();
    }
    int first = columns ? column(match.group(1)) : 0;
    int last = columns ? column(match.group(3)) : Sheet.MOST_COLUMNS - 1;
    long start = match.group(2) == null ? 1 : Long.parseLong(match.group(2));
    long end = match.group(4) == null ? LAST_ROW : Long.parseLong(match.group(4));
    return Optional.of(
        new CellRange(
            Math.min(start, end),
            Math.min(first, last),
            Math.max(start, end),
            Math.max(first, last)));
  }

  private static int column(String letters) {
    return letters
            .toUpperCase(Locale.ROOT)
            .chars()
            .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
        - 1;
  }

  /** As a spreadsheet writes it. */
  @Override
  public String toString() {
    if (left == 0 && right == Sheet.MOST_COLUMNS - 1 && bottom != LAST_ROW) {
      return top + ":" + bottom;
    }
    return Sheet.letters(left)
        + top
        + ":"
        + Sheet.letters(right)
        + (bottom == LAST_ROW ? "" : bottom);
  }
}
