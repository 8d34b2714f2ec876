package org.laydown.solver.text;

/** How many columns a text takes in a fixed-width font. */
public final class DisplayWidth {
  /** First and last code points of the ranges that take two columns. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF},
    {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF},
    {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}
  };

  /** These join the consonant before them, and take no column of their own. */
  private static final int FIRST_HANGUL_VOWEL = 0x1160;

  private static final int LAST_HANGUL_FINAL = 0x11FF;

  private DisplayWidth() {}

  /** The columns that the text takes. */
  public static int of(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      width += of(c);
      i += Character.charCount(c);
    }
    return width;
  }

  /** The columns that a code point takes: none for an accent, two in East Asian scripts. */
  public static int of(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || (c >= FIRST_HANGUL_VOWEL && c <= LAST_HANGUL_FINAL)) {
      return 0;
    }
    for (int[] range : WIDE) {
      if (c <= range[1]) {
        return c >= range[0] ? 2 : 1;
      }
    }
    return 1;
  }
}
