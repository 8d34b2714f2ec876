package org.laydown.dsl.syntax;

/** A stretch of text, counted in Java characters. */
public record Span(int offset, int length) {
  /** From an offset up to, and without, another. */
  public static Span between(int offset, int end) {
    return new Span(offset, end - offset);
  }

  /** The offset after the last character. */
  public int end() {
    return offset + length;
  }

  /** Whether a caret there is inside or at either end. */
  public boolean touches(int caret) {
    return offset <= caret && caret <= end();
  }

  /** These characters of a text. */
  public String of(String text) {
    return text.substring(offset, end());
  }
}
