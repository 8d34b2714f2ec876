package org.laydown.dsl.input.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** How text in a table is compared. */
final class CellText {
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\u0307]");
  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
  private static final Pattern WHOLE = Pattern.compile("0*(\\d{1,18})(?:[.,]0{1,2})?");

  private CellText() {}

  /** The text without what differs between savings: case, blanks, composed accents, 1.0 for 1. */
  static String folded(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('’', '\'');
    // By way of capitals, so that ß matches SS and the Turkish ı matches I.
    plain = plain.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    plain = BLANKS.matcher(INVISIBLE.matcher(plain).replaceAll("")).replaceAll(" ").strip();
    var whole = WHOLE.matcher(plain);
    return whole.matches() ? whole.group(1) : plain;
  }

  /** The text without blanks of any kind at its ends. */
  static String trimmed(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && invisible(text.charAt(start))) {
      start++;
    }
    while (end > start && invisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean invisible(char c) {
    return c <= ' '
        || (c >= 0x80 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
