package org.laydown.dsl.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Token.Kind;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/** Advice for the slips that people often make. Each sentence has its leading blank. */
final class Hints {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();
  private static final Map<String, String> IN_EXPRESSIONS =
      Map.of(
          "&", " Write \"and\".",
          "|", " Write \"or\".",
          "!", " Write \"not\", or \"!=\" for \"is not\".",
          "^", " Write a power as pow(x, 2), and a root with sqrt.",
          "²", " Write a power as pow(x, 2), and a root with sqrt.",
          "%", " There is no remainder. Write a percentage as a share, such as 0.25.",
          "?", " Write a choice as: if c then x else y.",
          "x", " Multiply with \"*\".",
          "is", " Compare with \"==\" or \"!=\".",
          "between", " Write two comparisons, joined with \"and\".");

  /** A sound example of each statement that has a fixed form. */
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "fix", "fix Office at 3",
          "forbid", "forbid Office at 7, 8",
          "allow", "allow Crane only at 3, 4",
          "keep", "keep Fuel at least 30 from Office, or keep Mixer within 20 of Crane",
          "group", "group welfare = Office, Canteen",
          "road", "road 1 <-> 2 length 15",
          "grid", "grid 100 x 80 cell 5",
          "zone", "zone Road = (0, 0) (100, 8)",
          "current", "current { Office at 1, Fuel at 4 }",
          "solver", "solver { time = 10s, seed = 1 }");

  /** Close to "minimize" in spelling, and far from it in meaning. */
  static final Set<String> OPPOSITES = Set.of("maximize", "maximise");

  private static final Set<String> TRUTHS = Set.of("yes", "no", "true", "false");

  private Hints() {}

  /** What to try, and what to put in place of the token that was found, if that is known. */
  record Hint(String advice, @Nullable String replacement) {}

  /** For a token that cannot follow those that were read. */
  static Hint of(Slip slip) {
    Token found = slip.found();
    if (found.is("=") && slip.expects("==")) {
      return new Hint(" Compare with \"==\".", "==");
    } else if ((found.is(":") || found.is("==")) && slip.expects("=")) {
      return new Hint("", "=");
    } else if (found.is(";") && slip.expects(",") && !slip.state().complete) {
      return new Hint("", ",");
    } else if ((found.is("*") || found.is("by") || found.is(",")) && slip.expects("x")) {
      return new Hint(" Write a size as 6 x 3.", "x");
    }
    String advice =
        slip.touches(slip.stop() + 1) && slip.readAsName(slip.stop() - 1) ? "" : character(found);
    advice = advice.isEmpty() ? value(slip) : advice;
    advice = advice.isEmpty() ? statementPart(slip) : advice;
    if (advice.isEmpty()) {
      advice = slip.isIn(RULES.getExpressionRule()) ? inExpression(slip) : NameSlips.advice(slip);
    }
    if (advice.isEmpty() && mayBeUnit(slip)) {
      advice = " If that is a unit, write the number without it.";
    }
    return new Hint(advice.isEmpty() ? example(slip) : advice, null);
  }

  private static boolean mayBeUnit(Slip slip) {
    Token found = slip.found();
    return slip.readAsNumber(slip.stop() - 1)
        && found.kind() == Kind.WORD
        && !found.startsLine()
        && !SiteGrammar.keywords().contains(found.value());
  }

  /** For a token that begins no statement. */
  static String statement(Token found) {
    if (found.is("}")) {
      return " No block is open here, so remove it.";
    }
    return OPPOSITES.contains(found.value())
        ? " Minimize its negative instead, as in: -1 * benefit."
        : found.is("%") || found.is("-") ? " A comment begins with //." : character(found);
  }

  /** For a statement that ends too early. */
  static String unfinished(Slip slip) {
    if (slip.expects("}")) {
      return " Close the block with \"}\".";
    } else if (slip.last().is(",")
        && !slip.isIn(RULES.getCoordinatesRule())
        && !slip.isIn(RULES.getRuleStatementRule())
        && !slip.isIn(RULES.getDefineStatementRule())) {
      return " Remove the comma if the list ends here.";
    } else if (slip.expects("x")) {
      return " Write a size as 6 x 3.";
    } else if (slip.isIn(Literals.ATTRIBUTE__NAME)) {
      return " An attribute needs a value, as in: noisy = true.";
    }
    return example(slip);
  }

  /** For a character that is not in the language. */
  private static String character(Token found) {
    return found.is("#") ? " A comment begins with //." : "";
  }

  /** For a value that is missing or in the wrong form. */
  private static String value(Slip slip) {
    Token found = slip.found();
    boolean text =
        slip.expects(RULES.getSTRINGRule())
            && !slip.state().complete
            && !slip.expects(RULES.getIDRule());
    if (found.is(";") && slip.state().complete && endsStatement(slip)) {
      return " Statements need no semicolon.";
    } else if ((found.is("'") || found.is("‘"))
        && slip.expects(RULES.getSTRINGRule())
        && !slip.touches(slip.stop())) {
      return " Put text in double quotes.";
    } else if ((found.is("=") || found.is(":")) && isSuperfluous(slip)) {
      return " Leave it out.";
    } else if (text && slip.expects("true") && TRUTHS.contains(lower(found))) {
      return " Write true or false.";
    } else if (text && slip.last().is("sheet")) {
      return " Give the sheet's name, in quotes.";
    } else if (text && found.kind() == Kind.WORD) {
      return " Put it in quotes.";
    } else if (slip.expects(RULES.getDECIMALRule())
        && !slip.expects(RULES.getIDRule())
        && found.kind() == Kind.WORD) {
      return Characters.isDigit(found.value().charAt(0)) ? " Write the number without a unit." : "";
    }
    return "";
  }

  /** Whether nothing follows the token that was found, or another statement does. */
  private static boolean endsStatement(Slip slip) {
    return slip.stop() + 1 == slip.end()
        || SiteGrammar.statementKeywords().contains(slip.tokens().get(slip.stop() + 1).value());
  }

  /** Whether the statement reads on without the token that was found. */
  private static boolean isSuperfluous(Slip slip) {
    return slip.stop() + 1 < slip.end()
        && !slip.readAsName(slip.stop() - 1)
        && !(isTerm(slip) && slip.stop() == slip.first() + 1)
        && slip.state().read(slip.tokens().get(slip.stop() + 1)) != null;
  }

  /** For a part of a statement that is missing or out of place. */
  private static String statementPart(Slip slip) {
    Token found = slip.found();
    int stop = slip.stop();
    boolean number = found.kind() == Kind.INTEGER || found.kind() == Kind.DECIMAL;
    boolean declares =
        slip.has(slip.first(), "facility")
            || (slip.has(slip.first(), "facilities") && !number)
            || slip.has(slip.first(), "location");
    if (stop - slip.first() <= 2
        && (slip.expects(":") ? !found.isName() : found.is(":"))
        && isTerm(slip)) {
      String keyword = slip.tokens().get(slip.first()).value();
      return " Give it a name first, as in: " + keyword + " \"Travel\": ...";
    } else if (slip.isIn(Literals.ATTRIBUTE__VALUE)
        && (found.is("area") || found.is("at") || found.is("size"))) {
      return " Put it before \"with\".";
    } else if (slip.isIn(Literals.ATTRIBUTE__VALUE) && (found.is("and") || found.is("with"))) {
      return " Write \"with\" once, and a comma between attributes.";
    } else if (slip.isIn(Literals.ATTRIBUTE__NAME) && (number || found.is(","))) {
      return " Write an attribute with its value, as in: hazard = 3, noisy = true.";
    } else if (found.is("rotatable")) {
      return " Put it right after the size.";

    } else if (slip.expects("apart")) {
      return " Write \"at least 30 from\" or \"within 30 of\".";
    } else if (isRange(slip)) {
      return " Write a range as 1..11 or Bay1..Bay4.";
    } else if ((found.is(",") || found.is("..")) && slip.isIn(Literals.FACILITY_STATEMENT__NAME)) {
      return " Declare several with \"facilities\".";
    } else if ((found.is(",") || found.is("..")) && slip.isIn(Literals.LOCATION_STATEMENT__NAME)) {
      return " Declare several with \"locations\".";
    } else if (declares && found.is("(") && slip.expects("at")) {
      return " Put \"at\" before the point.";
    } else if (declares && number && slip.expects("area") && stop + 1 == slip.end()) {
      String name =
          slip.readAsName(stop - 1) ? " If it is part of the name, put the name in quotes." : "";
      return " If it is the area, write \"area\" before it." + name;
    } else if (number && slip.expects("length")) {
      return " Write \"length\" before it.";
    } else if (declares
        && slip.state().complete
        && !slip.isIn(RULES.getAttributeRule())
        && isAttribute(slip)) {
      return " Give anything else as an attribute, as in: with " + found.value() + " = 3.";
    }
    return "";
  }

  private static boolean isTerm(Slip slip) {
    int first = slip.first();
    return slip.has(first, "minimize") || slip.has(first, "hard") || slip.has(first, "soft");
  }

  /** Whether a word and a value were found, as in {@code height 3}. */
  private static boolean isAttribute(Slip slip) {
    Token found = slip.found();
    if (found.kind() != Kind.WORD
        || !Character.isLowerCase(found.value().charAt(0))
        || SiteGrammar.keywords().contains(found.value())
        || slip.stop() + 1 == slip.end()) {
      return false;
    }
    Token next = slip.tokens().get(slip.stop() + 1);
    return next.is("=") || next.kind() == Kind.INTEGER || next.kind() == Kind.DECIMAL;
  }

  /** Whether two numbered names are joined in another way than by two dots. */
  private static boolean isRange(Slip slip) {
    Token found = slip.found();
    if (slip.last().is("..")) {
      return slip.text().charAt(found.offset()) == '.';
    }
    return slip.expects("..")
        && Set.of("to", "through", "-", "…", ":").contains(found.value())
        && slip.stop() + 1 < slip.end()
        && slip.last().value().matches(".*\\d")
        && slip.tokens().get(slip.stop() + 1).value().matches(".*\\d");
  }

  private static String inExpression(Slip slip) {
    Token last = slip.last();
    Token found = slip.found();
    if (found.is("not")) {
      return " Put \"not\" first, as in: not a in welfare.";
    } else if (last.is("*") && found.is("*")) {
      return IN_EXPRESSIONS.getOrDefault("^", "");
    } else if (last.is("<") && found.is(">")) {
      return " Write \"!=\" for \"is not\".";
    } else if (Set.of("<", "<=", ">", ">=", "==").contains(found.value())) {
      return last.kind() == Kind.SYMBOL && !last.is(")") ? "" : " Join comparisons with \"and\".";
    } else if ((last.is("if") || last.is("not")) && Set.of(".", ",", ")").contains(found.value())) {
      return " \""
          + last.value()
          + "\" is a keyword here. If it is meant as a name, put it in quotes.";
    } else if (slip.readAsNumber(slip.stop() - 1) && found.is("(")) {
      return " Multiply with \"*\".";
    }
    return found.kind() == Kind.TEXT ? "" : IN_EXPRESSIONS.getOrDefault(found.value(), "");
  }

  private static String example(Slip slip) {
    String example = EXAMPLES.get(slip.tokens().get(slip.first()).value());
    if (slip.has(slip.first(), "scale")) {
      example = "scale closeness { A = 81, E = 27, X = -81 }";
    } else if (slip.has(slip.first(), "during")) {
      example = "during Dig, Frame..Finish { block 4 }";
    } else if (slip.has(slip.first(), "phases")) {
      example = "phases Dig lasting 8, Frame lasting 20";
    } else if (slip.has(slip.first(), "stay")) {
      example = "stay Crane, Office";
    } else if (slip.expects("width")) {
      example = "keep Skips reachable from Gate width 4";
    } else if (slip.has(slip.first(), "matrix") || slip.has(slip.first(), "symmetric")) {
      example =
          slip.isIn(RULES.getListSourceRule())
              ? "{ Office -> Store 6, Fuel <-> Store 2 }"
              : slip.isIn(RULES.getMatrixSourceRule()) || slip.last().is(")")
                  ? null
                  : "matrix trips(facility, facility) from \"trips.csv\"";
    } else if (slip.isIn(RULES.getRuleStatementRule()) && !slip.isIn(RULES.getExpressionRule())) {
      example = "soft \"Noise\": for each facility f where f.noisy penalize 10";
    } else if (slip.isIn(RULES.getDefineStatementRule()) && !slip.isIn(RULES.getExpressionRule())) {
      example = "define toGate(f) = metres(f, Gate)";
    }
    return example == null ? "" : " For example: " + example + ".";
  }

  private static String lower(Token token) {
    return token.value().toLowerCase(Locale.ROOT);
  }
}
