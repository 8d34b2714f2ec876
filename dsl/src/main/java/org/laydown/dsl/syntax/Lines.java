package org.laydown.dsl.syntax;

import java.util.Arrays;
import org.laydown.solver.api.Source;

/** Converts between offsets and lines. A line ends in LF, CR LF or CR. */
public final class Lines {
  private final String text;
  private final int[] starts;

  /** Indexes a text. */
  public Lines(String text) {
    this.text = text;
    int[] found = new int[64];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      if (Characters.isLineBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = i + 1;
      }
    }
    starts = Arrays.copyOf(found, count);
  }

  /** How many lines there are: at least one. */
  public int count() {
    return starts.length;
  }

  /** The line of an offset, counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset, counted from 1. */
  public int column(int offset) {
    return offset - start(line(offset)) + 1;
  }

  /** Where a line begins; past the last line, the end of the text. */
  public int start(int line) {
    return line > starts.length ? text.length() : starts[line - 1];
  }

  /** Where a line ends, before its line break. */
  public int end(int line) {
    int end = start(line + 1);
    while (end > start(line) && Characters.isLineBreak(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** The line break that the text uses first, or LF. */
  public String lineBreak() {
    return starts.length == 1 ? "\n" : text.substring(end(1), start(2));
  }

  /** A span with its line and column. */
  public Source source(Span span) {
    return new Source(line(span.offset()), column(span.offset()), span.offset(), span.length());
  }
}
