package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.laydown.dsl.syntax.Token.Kind;

/** Cuts a text into tokens. Every character that is not blank is in one. */
final class Lexer {
  /** The most tokens and comments in a file. A table is one. */
  static final int MOST_TOKENS = 1_000_000;

  private static final List<String> LONG_SYMBOLS =
      List.of("<->", "->", "..", "==", "!=", "<=", ">=");
  private static final Set<String> TIME_UNITS = Set.of("ms", "s", "min", "h");

  final List<Token> tokens = new ArrayList<>();
  final List<Token> comments = new ArrayList<>();
  private final String text;
  private int at;
  private boolean startsLine = true;

  /** Reads the text, or stops one token past the limit. */
  Lexer(String text) {
    this.text = text;
    while (at < text.length() && !overflowed()) {
      int c = text.codePointAt(at);
      if (Characters.isBlank(c)) {
        startsLine |= Characters.isLineBreak(c);
        at += Character.charCount(c);
      } else if (Characters.startsComment(text, at)) {
        comment();
      } else if (Characters.isQuote(c)) {
        quoted();
      } else if (c == '[') {
        TableReader.Extent table = TableReader.extent(text, at);
        add(Kind.TABLE, table.end(), "", table.closed());
      } else if (Characters.isDigit(c) || startsBareFraction()) {
        number();
      } else if (isTimes(at) && (inSize(1) || followsWidthWithUnit())) {
        add(Kind.WORD, at + 1, "x", true);
      } else if (Characters.isWordStart(c)) {
        word();
      } else {
        symbol(c);
      }
    }
  }

  boolean overflowed() {
    return tokens.size() + comments.size() > MOST_TOKENS;
  }

  private void add(Kind kind, int end, String value, boolean closed) {
    tokens.add(new Token(kind, at, end, value, startsLine, closed));
    startsLine = false;
    at = end;
  }

  private void comment() {
    int close = Characters.commentEnd(text, at);
    int end = close < 0 ? text.length() : close;
    comments.add(new Token(Kind.COMMENT, at, end, "", startsLine, close >= 0));
    for (; at < end; at++) {
      startsLine |= Characters.isLineBreak(text.charAt(at));
    }
  }

  private void quoted() {
    int close = Quotes.end(text, at);
    int end = close < 0 ? Characters.lineEnd(text, at) : close;
    add(Kind.TEXT, end, Quotes.content(text, at + 1, close < 0 ? end : end - 1), close >= 0);
  }

  private void word() {
    word(Characters.wordEnd(text, at));
  }

  /** The ² of an area's unit belongs to the word, which is then spelt with a 2. */
  private void word(int end) {
    String word = Names.normalize(text.substring(at, end));
    boolean square =
        charAt(end) == '²'
            && (Token.isMeasure(word) || (Token.isMeasure("1" + word) && followsNumber(0)));
    add(Kind.WORD, square ? end + 1 : end, square ? word + "2" : word, true);
  }

  private boolean followsNumber(int back) {
    int last = tokens.size() - 1 - back;
    return last >= 0
        && (tokens.get(last).kind() == Kind.INTEGER || tokens.get(last).kind() == Kind.DECIMAL);
  }

  /** A number, a duration, or a word that begins with a digit, such as {@code 3A}. */
  private void number() {
    int whole = digitsEnd(at);
    int end = charAt(whole) == '.' && isDigit(whole + 1) ? digitsEnd(whole + 1) : whole;
    int mantissa = end;
    if (charAt(end) == 'e' || charAt(end) == 'E') {
      int digits = charAt(end + 1) == '-' || charAt(end + 1) == '+' ? end + 2 : end + 1;
      end = isDigit(digits) ? digitsEnd(digits) : end;
    }
    int wordEnd = Characters.wordEnd(text, end);
    if (wordEnd == end || (isTimes(end) && inSize(0))) {
      add(end == whole ? Kind.INTEGER : Kind.DECIMAL, end, text.substring(at, end), true);
    } else if (end == mantissa && TIME_UNITS.contains(text.substring(end, wordEnd))) {
      add(Kind.DURATION, wordEnd, text.substring(at, wordEnd), true);
    } else {
      word(wordEnd);
    }
  }

  private boolean startsBareFraction() {
    return charAt(at) == '.' && isDigit(at + 1) && !Characters.isWordPart(charAt(at - 1));
  }

  /** Whether the x of {@code 40x30} could be here. */
  private boolean isTimes(int offset) {
    char c = charAt(offset);
    return c == '×'
        || ((c == 'x' || c == 'X')
            && (isDigit(offset + 1) || !Characters.isWordPart(charAt(offset + 1))));
  }

  /**
   * Whether {@code size} or {@code grid} and so many numbers came last. Elsewhere 2x4 is a name.
   */
  private boolean inSize(int numbers) {
    int keyword = tokens.size() - 1 - numbers;
    if (keyword < 0 || !(tokens.get(keyword).is("size") || tokens.get(keyword).is("grid"))) {
      return false;
    }
    Kind last = tokens.get(tokens.size() - 1).kind();
    return numbers == 0 || last == Kind.INTEGER || last == Kind.DECIMAL;
  }

  /** Whether the start of {@code size 6 m x 3 m} or {@code size 6m x 3m} came last. */
  private boolean followsWidthWithUnit() {
    int unit = tokens.size() - 1;
    if (unit < 1 || tokens.get(unit).kind() != Kind.WORD) {
      return false;
    }
    int keyword = followsNumber(1) ? unit - 2 : unit - 1;
    return keyword >= 0
        && (tokens.get(keyword).is("size") || tokens.get(keyword).is("grid"))
        && Token.isMeasure((followsNumber(1) ? "1" : "") + tokens.get(unit).value());
  }

  private void symbol(int c) {
    for (String symbol : LONG_SYMBOLS) {
      if (text.startsWith(symbol, at)) {
        add(Kind.SYMBOL, at + symbol.length(), symbol, true);
        return;
      }
    }
    if (text.startsWith("+/-", at)) {
      add(Kind.SYMBOL, at + 3, "±", true);
      return;
    }
    String plain =
        switch (c) {
          case '−', '–' -> "-";
          case '→' -> "->";
          case '↔' -> "<->";
          case '≤' -> "<=";
          case '≥' -> ">=";
          case '≠' -> "!=";
          case '×' -> "*";
          case ',', '，', '、' -> ",";
          case '（' -> "(";
          case '）' -> ")";
          case '：' -> ":";
          default -> Character.toString(c);
        };
    add(Kind.SYMBOL, at + Character.charCount(c), plain, true);
  }

  private int digitsEnd(int from) {
    int end = from;
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  private boolean isDigit(int offset) {
    return Characters.isDigit(charAt(offset));
  }

  private char charAt(int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : ' ';
  }
}
