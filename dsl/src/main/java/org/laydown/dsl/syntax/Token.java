package org.laydown.dsl.syntax;

import java.util.regex.Pattern;

/**
 * A word, number, symbol, text, table or comment.
 *
 * @param value its plain spelling: no quotes, composed accents, {@code -} for a typeset minus;
 *     empty for a table or comment
 * @param startsLine whether it is the first token on its line, comments aside
 * @param closed false for a text, table or comment that lacks its end
 */
public record Token(
    Kind kind, int offset, int end, String value, boolean startsLine, boolean closed) {
  private static final Pattern MEASURE = Pattern.compile("\\d*\\.?\\d+(?:[mck]?m|ft|yd)2?");

  /** Whether a word is a number with its unit, such as {@code 15m}. It may be a name as well. */
  public static boolean isMeasure(String word) {
    return !word.isEmpty() && word.charAt(0) <= '9' && MEASURE.matcher(word).matches();
  }

  /** What the lexer can tell without the grammar. A keyword is a word. */
  public enum Kind {
    WORD,
    INTEGER,
    DECIMAL,
    DURATION,
    TEXT,
    TABLE,
    SYMBOL,
    COMMENT
  }

  /** Where it is. */
  public Span span() {
    return Span.between(offset, end);
  }

  /** Whether it is this word or symbol, and not in quotes. */
  public boolean is(String spelling) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && value.equals(spelling);
  }

  /** Whether it can be a name. */
  public boolean isName() {
    return kind == Kind.TEXT || Names.isWord(value);
  }
}
