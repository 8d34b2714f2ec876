package org.laydown.dsl.editor.format;

import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/** Whether a blank goes between two tokens on one line of a statement. */
final class Spacing {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();

  private Spacing() {}

  static boolean between(Choice left, Choice right) {
    if (left.isIn(RULES.getCellTextRule()) && right.isIn(RULES.getCellTextRule())) {
      return false;
    }
    if (left.isAt(RULES.getRatingTextRule()) && right.isAt(RULES.getRatingTextRule())) {
      return false;
    }
    if (right.spelling().equals("(") && left.isName()) {
      return false;
    }
    return switch (right.spelling()) {
      case ",", ")", ":", ".", ".." -> false;
      case "}" -> !left.spelling().equals("{");
      default -> after(left);
    };
  }

  private static boolean after(Choice left) {
    return switch (left.spelling()) {
      case "(", ".", ".." -> false;
      case "-" -> left.isInfix();
      default -> true;
    };
  }
}
