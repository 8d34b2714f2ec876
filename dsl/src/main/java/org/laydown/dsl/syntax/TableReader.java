package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds where a table ends, and cuts it into cells. */
final class TableReader {
  private TableReader() {}

  /** How far a table reaches, and whether its last character is the closing bracket. */
  record Extent(int end, boolean closed) {}

  /** A table that is not closed ends before the next statement, so that the rest is still read. */
  static Extent extent(String text, int open) {
    int at = open + 1;
    int lastEnd = at;
    int beforeStatement = -1;
    boolean startsLine = false;
    while (at < text.length() && text.charAt(at) != '[') {
      char c = text.charAt(at);
      if (c == ']') {
        return new Extent(at + 1, true);
      } else if (Characters.isBlank(c)) {
        startsLine |= Characters.isLineBreak(c);
        at++;
      } else if (Characters.startsComment(text, at)) {
        int end = Characters.commentEnd(text, at);
        at = end < 0 ? text.length() : end;
      } else {
        int end = cellEnd(text, at, text.length());
        boolean afterHeader = lastEnd > open + 1;
        if (startsLine && beforeStatement < 0 && startsStatement(text, at, end, afterHeader)) {
          beforeStatement = lastEnd;
        }
        startsLine = false;
        lastEnd = end;
        at = end;
      }
    }
    return new Extent(beforeStatement < 0 ? lastEnd : beforeStatement, false);
  }

  /** A row may be named like a statement, but is then indented or goes on with a number. */
  private static boolean startsStatement(String text, int start, int end, boolean afterHeader) {
    if (!SiteGrammar.statementKeywords().contains(text.substring(start, end))) {
      return false;
    }
    boolean indented = !Characters.isLineBreak(text.charAt(start - 1));
    int next = end;
    while (next < text.length() && Characters.isBlank(text.charAt(next))) {
      next++;
    }
    boolean number = next < text.length() && "-0123456789".indexOf(text.charAt(next)) >= 0;
    return !indented || (afterHeader && !number);
  }

  static TableBlock read(String text, Span span) {
    List<TableBlock.Row> rows = new ArrayList<>();
    List<Span> comments = new ArrayList<>();
    int[] bounds = new int[64];
    int count = 0;
    int at = span.offset() + 1;
    while (at < span.end() || count > 0) {
      boolean endsRow = at >= span.end();
      if (endsRow || text.charAt(at) == ']' || Characters.isBlank(text.charAt(at))) {
        endsRow = endsRow || Characters.isLineBreak(text.charAt(at));
        at++;
      } else if (Characters.startsComment(text, at)) {
        Span comment = Span.between(at, Characters.commentEnd(text, at));
        comments.add(comment);
        endsRow = comment.of(text).chars().anyMatch(Characters::isLineBreak);
        at = comment.end();
      } else {
        if (count == bounds.length) {
          bounds = Arrays.copyOf(bounds, 2 * count);
        }
        bounds[count++] = at;
        at = cellEnd(text, at, span.end());
        bounds[count++] = at;
      }
      if (endsRow && count > 0) {
        rows.add(new TableBlock.Row(text, Arrays.copyOf(bounds, count)));
        count = 0;
      }
    }
    List<TableBlock.Row> lines = List.copyOf(PastedBlock.recut(text, rows));
    return new TableBlock(span, lines, List.copyOf(comments), TableTriangle.of(lines));
  }

  /** A cell is text in quotes, or runs to the next blank. Blanks around a ± do not end it. */
  private static int cellEnd(String text, int start, int limit) {
    int quoted = Characters.isQuote(text.charAt(start)) ? Quotes.end(text, start) : -1;
    if (quoted >= 0) {
      return quoted;
    }
    int end = start + 1;
    while (true) {
      while (end < limit && inCell(text, end)) {
        end++;
      }
      int next = end;
      while (next < limit && next < end + 2 && text.charAt(next) == ' ') {
        next++;
      }
      boolean joined = next < limit && (text.charAt(end - 1) == '±' || text.charAt(next) == '±');
      if (!joined || !inCell(text, next)) {
        return end;
      }
      end = next + 1;
    }
  }

  private static boolean inCell(String text, int at) {
    char c = text.charAt(at);
    return !Characters.isBlank(c) && c != ']' && c != '[' && !Characters.startsComment(text, at);
  }
}
