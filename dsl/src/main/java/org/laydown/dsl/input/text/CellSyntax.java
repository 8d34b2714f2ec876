package org.laydown.dsl.input.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spelling of a {@link Cell}. */
final class CellSyntax {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private CellSyntax() {}

  /** Compiled when the first cell is met that is not a plain number. */
  private static final class Patterns {
    static final String NUMBER = "\\h*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\h*+";
    static final Pattern CERTAIN = Pattern.compile(NUMBER);
    static final Pattern BOUNDS = Pattern.compile(NUMBER + "/" + NUMBER + "/" + NUMBER);
    static final Pattern SPREAD = Pattern.compile(NUMBER + "(?:±|\\+/?-)" + NUMBER);
    static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
  }

  static Cell cell(CharSequence text, int start, int end) {
    if (start == end || (end - start == 1 && isMinus(text.charAt(start)))) {
      return Cell.EMPTY;
    }
    double plain = plain(text, start, end);
    return Double.isNaN(plain)
        ? other(text.subSequence(start, end).toString())
        : Cell.Value.of(plain);
  }

  /** A short decimal, or NaN. Both sides of the division are exact, so it rounds correctly. */
  private static double plain(CharSequence text, int start, int end) {
    boolean negative = isMinus(text.charAt(start));
    long digits = 0;
    int count = 0;
    int point = -1;
    for (int i = negative ? start + 1 : start; i < end; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = digits * 10 + (c - '0');
        count++;
      } else if (c == '.' && point < 0) {
        point = count;
      } else {
        return Double.NaN;
      }
    }
    return count == 0
        ? Double.NaN
        : (negative ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : count - point];
  }

  private static Cell other(String written) {
    String text = written.replace('−', '-').replace('–', '-');
    Matcher match = Patterns.CERTAIN.matcher(text);
    if (match.matches()) {
      return checked(written, number(match, 1), number(match, 1), number(match, 1));
    }
    match = Patterns.BOUNDS.matcher(text);
    if (match.matches()) {
      return checked(written, number(match, 1), number(match, 2), number(match, 3));
    }
    match = Patterns.SPREAD.matcher(text);
    if (match.matches()) {
      return spread(written, number(match, 1), number(match, 2));
    }
    return invalid(
        written,
        Patterns.DECIMAL_COMMA.matcher(text).find()
            ? "is not a number. Write decimals with a point, and thousands without a separator."
            : "is not a number. Write one like 2.5, 3/6/9 (low/mid/high) or 6±3, or - for none.");
  }

  private static Cell spread(String written, double mid, double spread) {
    if (spread < 0) {
      return invalid(written, "has a negative spread. Leave out its minus sign.");
    }
    if (Double.isInfinite(mid) || Double.isInfinite(spread)) {
      return tooLarge(written);
    }
    // In decimal, so that 6.2±3.1 is the same cell as 3.1/6.2/9.3.
    BigDecimal centre = BigDecimal.valueOf(mid);
    BigDecimal step = BigDecimal.valueOf(spread);
    return checked(
        written, centre.subtract(step).doubleValue(), mid, centre.add(step).doubleValue());
  }

  private static Cell checked(String written, double low, double mid, double high) {
    if (Math.max(Math.abs(mid), Math.max(Math.abs(low), Math.abs(high))) > Cell.LARGEST) {
      return tooLarge(written);
    }
    if (low > mid || mid > high) {
      return invalid(written, "is out of order. Write low/mid/high, the smallest first.");
    }
    return new Cell.Value(low, mid, high);
  }

  private static double number(Matcher match, int group) {
    return Double.parseDouble(match.group(group)) + 0.0; // turns -0.0 into 0.0
  }

  private static Cell tooLarge(String written) {
    return new Cell.Invalid(
        Excerpt.quoted(written) + " is too large to hold: the limit is 1e15. Use a larger unit.",
        true);
  }

  private static Cell invalid(String written, String cause) {
    return new Cell.Invalid(Excerpt.quoted(written) + " " + cause, false);
  }

  private static boolean isMinus(char c) {
    return c == '-' || c == '−' || c == '–';
  }
}
