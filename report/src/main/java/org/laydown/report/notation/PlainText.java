package org.laydown.report.notation;

/** A user's text, made safe to show. */
public final class PlainText {
  private PlainText() {}

  /**
   * The text on one line, with a blank for each character that a terminal would obey, that would
   * reverse the text after it, or be illegal in XML.
   */
  public static String of(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      plain.appendCodePoint(isUnsafe(c) ? ' ' : c);
      i += Character.charCount(c);
    }
    return plain.toString();
  }

  /** Whether {@link #of} replaces this code point. */
  public static boolean isUnsafe(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}
