package org.laydown.dsl.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A place where the text is not in the language.
 *
 * @param replacement what was likely meant in place of the span, if that is known
 */
public record SyntaxError(String code, String message, Span span, @Nullable String replacement) {
  /** The code of most syntax errors. */
  public static final String SYNTAX = "syntax";

  /** The code of a word that is close to the keyword that belongs there. */
  public static final String MISSPELT_KEYWORD = "misspelt-keyword";

  /** The code of text that is past one of the parser's limits. */
  public static final String LIMIT = "limit";

  static SyntaxError of(String message, Span span) {
    return new SyntaxError(SYNTAX, message, span, null);
  }
}
