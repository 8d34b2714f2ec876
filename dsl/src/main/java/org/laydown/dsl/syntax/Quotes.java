package org.laydown.dsl.syntax;

/**
 * Text in quotes. It ends on its line. A backslash escapes a quote or a backslash, and is otherwise
 * itself, so that a Windows path can be pasted.
 */
final class Quotes {
  private Quotes() {}

  /** The offset after the quote that closes the one at {@code start}, or -1 if none does. */
  static int end(String text, int start) {
    boolean straight = text.charAt(start) == '"';
    int curly = -1;
    for (int i = start + 1; i < text.length() && !Characters.isLineBreak(text.charAt(i)); i++) {
      char c = text.charAt(i);
      if (escapes(text, i)) {
        i++;
      } else if (c == '"' || (!straight && Characters.isQuote(c))) {
        return i + 1;
      } else if (Characters.isQuote(c) && curly < 0) {
        curly = i + 1;
      }
    }
    return curly;
  }

  /** What the characters between two quotes say. */
  static String content(String text, int from, int to) {
    StringBuilder content = new StringBuilder(to - from);
    for (int i = from; i < to; i++) {
      if (escapes(text, i) && i + 1 < to) {
        i++;
      }
      content.append(text.charAt(i));
    }
    return Names.normalize(content.toString());
  }

  static String around(String content) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < content.length(); i++) {
      char c = content.charAt(i);
      if (c == '"' || (c == '\\' && (i + 1 == content.length() || escapes(content, i)))) {
        quoted.append('\\');
      }
      quoted.append(Characters.isLineBreak(c) ? ' ' : c);
    }
    return quoted.append('"').toString();
  }

  private static boolean escapes(String text, int at) {
    return text.charAt(at) == '\\'
        && at + 1 < text.length()
        && (text.charAt(at + 1) == '\\' || Characters.isQuote(text.charAt(at + 1)));
  }
}
