package org.laydown.dsl.input.qaplib;

import java.nio.file.Path;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.Excerpt;

/** A cursor over the numbers of a QAPLIB file. Blanks and line ends separate them. */
final class Numbers {
  private final String text;
  private final Path file;
  private final boolean commas;
  private int start;
  private int end;

  /** In a solution commas separate too. In an instance they might be decimal, so they do not. */
  Numbers(String text, Path file, boolean commas) {
    this.text = text;
    this.file = file;
    this.commas = commas;
  }

  /** Moves to the next number, if there is one. */
  boolean advance() {
    int from = end;
    while (from < text.length() && separates(text.charAt(from))) {
      from++;
    }
    if (from == text.length()) {
      return false;
    }
    start = from;
    end = from;
    while (end < text.length() && !separates(text.charAt(end))) {
      end++;
    }
    return true;
  }

  /** Moves on and reads, where the count has shown that there is more. */
  double next() throws BadFileException {
    advance();
    Cell cell = Cell.parse(text, start, end);
    if (cell instanceof Cell.Value value && !value.uncertain()) {
      return value.mid();
    }
    if (cell instanceof Cell.Invalid invalid && invalid.tooLarge()) {
      throw fault(invalid.message());
    }
    throw fault(
        written() + " is not a number. A QAPLIB file holds only numbers, such as 12 or 2.5.");
  }

  /** How many numbers follow the present one. */
  int remaining() {
    return count(text.length());
  }

  /** How many numbers follow the present one on its line. */
  int remainingOnLine() {
    int lineEnd = end;
    while (lineEnd < text.length() && "\r\n".indexOf(text.charAt(lineEnd)) < 0) {
      lineEnd++;
    }
    return count(lineEnd);
  }

  /** The present number as written, in quotes. */
  String written() {
    return Excerpt.quoted(text.substring(start, end));
  }

  /** An error at the present number. */
  BadFileException fault(String message) {
    return BadFileException.at(file, text, start, message);
  }

  private int count(int limit) {
    int count = 0;
    boolean inside = false;
    for (int i = end; i < limit; i++) {
      boolean part = !separates(text.charAt(i));
      count += part && !inside ? 1 : 0;
      inside = part;
    }
    return count;
  }

  private boolean separates(char c) {
    // Control characters include the end-of-file mark that DOS left on old instances.
    return c <= ' ' || (c == ',' && commas) || (c >= 0x80 && Character.isSpaceChar(c));
  }
}
