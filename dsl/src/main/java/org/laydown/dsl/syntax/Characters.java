package org.laydown.dsl.syntax;

/** The classes of characters in a site, wide enough for text that came through a word processor. */
public final class Characters {
  static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char NON_JOINER = 0x200C;
  private static final char JOINER = 0x200D;
  private static final char KATAKANA_MIDDLE_DOT = 0x30FB;

  private Characters() {}

  /** LF or CR. */
  public static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  /** Any kind of space or line break, or an invisible mark such as the byte order mark. */
  public static boolean isBlank(int c) {
    return c < 0x80
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : Character.isSpaceChar(c)
            || c == ZERO_WIDTH_SPACE
            || (Character.getType(c) == Character.FORMAT && !isWordPart(c));
  }

  /** Whether a word may begin with this code point. */
  static boolean isWordStart(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || Character.getType(c) == Character.LETTER_NUMBER;
  }

  /** Whether a word may go on with this code point. */
  public static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return isWordStart(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || c == NON_JOINER
        || c == JOINER
        || c == KATAKANA_MIDDLE_DOT;
  }

  /** A straight or curly double quote. */
  public static boolean isQuote(int c) {
    return c == '"' || c == '“' || c == '”' || c == '„';
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The offset of the next line break, or the end of the text. */
  static int lineEnd(String text, int from) {
    int end = from;
    while (end < text.length() && !isLineBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The offset after the word that goes on at {@code from}. */
  static int wordEnd(String text, int from) {
    int end = from;
    while (end < text.length() && isWordPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  static boolean startsComment(String text, int at) {
    return text.charAt(at) == '/' && (text.startsWith("//", at) || text.startsWith("/*", at));
  }

  /** The offset after the comment that begins at {@code start}, or -1 if it is never closed. */
  static int commentEnd(String text, int start) {
    if (text.charAt(start + 1) == '/') {
      return lineEnd(text, start);
    }
    int close = text.indexOf("*/", start + 2);
    return close < 0 ? -1 : close + 2;
  }
}
