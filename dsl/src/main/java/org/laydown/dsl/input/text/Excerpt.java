package org.laydown.dsl.input.text;

/** A piece of a user's file, made fit for a one-line message. */
public final class Excerpt {
  private static final int LONGEST = 40;

  private Excerpt() {}

  /** The text in quotes, cut short if it is long, with control characters as blanks. */
  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .limit(LONGEST)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted.append(quoted.length() <= text.length() ? "...\"" : "\"").toString();
  }
}
