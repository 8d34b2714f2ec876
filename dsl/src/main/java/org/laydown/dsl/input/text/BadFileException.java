package org.laydown.dsl.input.text;

import java.nio.file.Path;

/** A user's file cannot be used. The message gives the cause and what to try, but not the place. */
public final class BadFileException extends Exception {
  private static final long serialVersionUID = 1;

  private final String file;
  private final String reason;
  private final int line;
  private final int column;

  /** A fault of the file as a whole. */
  public BadFileException(Path file, String reason) {
    this(file, 0, 0, reason);
  }

  /** A fault at a line and column, both counted from 1. */
  public BadFileException(Path file, int line, int column, String reason) {
    super(reason);
    this.file = file.toString();
    this.reason = reason;
    this.line = line;
    this.column = column;
  }

  /** A fault at an offset in the file's text. Any kind of line end counts. */
  public static BadFileException at(Path file, CharSequence text, int offset, String reason) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < offset; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && (i + 1 == text.length() || text.charAt(i + 1) != '\n'))) {
        line++;
        lineStart = i + 1;
      }
    }
    return new BadFileException(file, line, offset - lineStart + 1, reason);
  }

  @Override
  public String getMessage() {
    return reason;
  }

  /** The line, or 0 if the fault has none. */
  public int line() {
    return line;
  }

  /** The column, or 0 if the fault has none. */
  public int column() {
    return column;
  }

  /** {@code file:line:column}, or the file alone. */
  public String place() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
