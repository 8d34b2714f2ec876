package org.laydown.solver.api;

/**
 * Where in the user's text something was written.
 *
 * @param line counted from 1, or 0 if it was not written anywhere
 * @param column counted from 1
 * @param offset characters from the start of the text
 * @param length in characters
 */
public record Source(int line, int column, int offset, int length) {
  /** For what has no text. */
  public static final Source NONE = new Source(0, 0, 0, 0);

  /** Whether this is a place in a text. */
  public boolean known() {
    return line > 0;
  }
}
