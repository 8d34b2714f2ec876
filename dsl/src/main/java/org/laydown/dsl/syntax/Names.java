package org.laydown.dsl.syntax;

import java.text.Normalizer;
import java.util.Set;

/** How names are compared and written. Nothing here loads Xtext. */
public final class Names {
  /** The keywords that can stand where a name can. A test holds this to the grammar. */
  static final Set<String> AMBIGUOUS = Set.of("if", "not", "true", "false");

  private Names() {}

  /** The one spelling of a name: accents composed, and every kind of space a plain one. */
  public static String normalize(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        char[] composed = Normalizer.normalize(name, Normalizer.Form.NFC).toCharArray();
        for (int k = 0; k < composed.length; k++) {
          composed[k] = Character.isSpaceChar(composed[k]) ? ' ' : composed[k];
        }
        return new String(composed);
      }
    }
    return name;
  }

  /** A name as it is written in a site, in quotes only if it needs them. */
  public static String write(String name) {
    return isWord(name) && !AMBIGUOUS.contains(name) ? name : quote(name);
  }

  /** The same for a place in an expression, where {@code 1e3} is a number and not a name. */
  public static String writeInExpression(String name) {
    boolean mistakable =
        isWord(name) && Characters.isDigit(name.charAt(0)) && !name.matches("0|[1-9][0-9]*");
    return mistakable ? quote(name) : write(name);
  }

  /** Any text in quotes. A line break becomes a blank. */
  public static String quote(String text) {
    return Quotes.around(text);
  }

  /** The name that a word, a number or text in quotes stands for. */
  public static String read(String written) {
    return !written.isEmpty()
            && Characters.isQuote(written.charAt(0))
            && Quotes.end(written, 0) == written.length()
        ? Quotes.content(written, 1, written.length() - 1)
        : normalize(written);
  }

  /** Whether this is one word or one whole number. */
  public static boolean isWord(String name) {
    return !name.isEmpty()
        && Characters.isWordStart(name.codePointAt(0))
        && Characters.wordEnd(name, 0) == name.length();
  }
}
