package org.laydown.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Automaton.State;
import org.laydown.dsl.syntax.Token.Kind;

/** Advice for the slips that people often make. Each sentence has its leading blank. */
final class Hints {
  private static final Map<String, String> CHARACTERS =
      Map.of(
          "#", " A comment begins with //.",
          ";", " Statements need no semicolon.",
          "'", " Put text in double quotes.",
          "‘", " Put text in double quotes.",
          "&", " Write \"and\".",
          "|", " Write \"or\".",
          "!", " Write \"not\", or \"!=\" for \"is not\".",
          "^", " Write a power as a product, and a root with sqrt.",
          "%", " Write a percentage as a fraction, such as 0.25.");

  /** Close to "minimize" in spelling, and far from it in meaning. */
  static final Set<String> OPPOSITES = Set.of("maximize", "maximise");

  private static final String DECIMALS =
      " Write decimals with a point, and thousands without a separator.";

  private Hints() {}

  /** What to try, and what to put in place of the token that was found, if that is known. */
  record Hint(String advice, @Nullable String replacement) {}

  /** For a token that cannot follow those that were read. */
  static Hint of(List<Token> read, Token found, @Nullable Choice lastChoice, State state) {
    if (found.is("=") && state.keywords().contains("==")) {
      return new Hint(" Compare with \"==\".", "==");
    }
    if ((found.is(":") || found.is("==")) && state.keywords().contains("=")) {
      return new Hint("", "=");
    }
    if (read.size() == 2 && state.keywords().contains(":") && !found.isName()) {
      return new Hint(
          " Give it a name first, as in: " + read.get(0).value() + " \"Travel\": ...", null);
    }
    if (found.kind() == Kind.WORD && expects(state, "STRING") && lastChoice != null) {
      if (!lastChoice.isName() && !state.complete) {
        return new Hint(" Put it in quotes.", null);
      }
    }
    if (found.is(";") && state.keywords().contains(",") && !state.complete) {
      return new Hint("", ",");
    }
    if (found.is("*") && state.keywords().contains("x")) {
      return new Hint("", "x");
    }
    if (hasDecimalComma(read, state)) {
      return new Hint(DECIMALS, null);
    }
    String advice = character(found);
    if (advice.isEmpty() && lastChoice != null) {
      advice = advice(read.get(read.size() - 1), found, lastChoice, state);
    }
    return new Hint(advice, null);
  }

  /** For a token that begins no statement. */
  static String statement(Token found) {
    return OPPOSITES.contains(found.value())
        ? " Minimize its negative instead, as in: -1 * benefit."
        : character(found);
  }

  /** For a character that is not in the language. */
  private static String character(Token found) {
    return found.kind() == Kind.SYMBOL ? CHARACTERS.getOrDefault(found.value(), "") : "";
  }

  /** For a statement that ends too early. */
  static String unfinished(Token last, State state) {
    if (state.keywords().contains("}")) {
      return " Close the block with \"}\".";
    }
    return last.is(",") ? " Remove the comma if the list ends here." : quoting(last);
  }

  private static String advice(Token last, Token found, Choice lastChoice, State state) {
    boolean adjacent = last.end() == found.offset();
    boolean afterNumber = lastChoice.isAt("Signed") || lastChoice.isAt("Primary.text");
    boolean number = found.kind() == Kind.INTEGER || found.kind() == Kind.DECIMAL;
    if (expects(state, "DECIMAL") && Characters.isDigit(first(found))) {
      return " Write the number without a unit.";
    } else if (afterNumber && adjacent && found.is(",") && !lastChoice.isIn("Coordinates")) {
      return DECIMALS;
    } else if (afterNumber && lastChoice.isIn("Setting") && !found.startsLine()) {
      return " Write a time without a blank, such as 500ms, 10s or 2min, and commas between"
          + " settings.";
    } else if (lastChoice.isIn("Expression")) {
      return inExpression(last, found);
    } else if (lastChoice.isIn("Attribute")
        && (found.is("area") || found.is("at") || found.is("size"))) {
      return " Put it before \"with\".";
    } else if (found.is("rotatable")) {
      return " Put it right after the size.";
    } else if (afterNumber
        && found.kind() == Kind.WORD
        && found.value().length() <= 2
        && !found.startsLine()
        && !state.keywords().contains(",")
        && !SiteGrammar.keywords().contains(found.value())) {
      return " Write the number without a unit.";
    } else if (number && state.keywords().contains("within")) {
      return " Write \"at least 30 from\" or \"within 30 of\".";
    } else if (state.keywords().contains("..") && (found.is("to") || isRangeDash(last, found))) {
      return " Write a range as 1..11, and a name with a hyphen in quotes.";
    } else if ((lastChoice.isName() || lastChoice.isAt("SettingValue"))
        && adjacent
        && (found.kind() == Kind.SYMBOL && !"(),:={}".contains(found.value()))) {
      return " Put a name in quotes if it has other characters than letters and digits.";
    } else if (state.keywords().contains(",") && found.isName()) {
      return lastChoice.isName() && !found.startsLine()
          ? " Put a comma between names, and quotes around a name with blanks."
          : " Is a comma missing?";
    } else if (lastChoice.isName() && found.kind() == Kind.WORD && !found.startsLine()) {
      return SiteGrammar.keywords().contains(found.value())
          ? ""
          : " Put a name with blanks in quotes.";
    } else if (found.is(",") && lastChoice.isIn("FacilityStatement.name")) {
      return " Declare several with \"facilities\".";
    } else if ((found.is(",") || found.is("..")) && lastChoice.isIn("LocationStatement.name")) {
      return " Declare several with \"locations\".";
    }
    return number && expects(state, "ID") ? " Put such a name in quotes." : "";
  }

  /** In a list, the 5 of {@code 2,5} has been read as the name that begins the next entry. */
  private static boolean hasDecimalComma(List<Token> read, State state) {
    int last = read.size() - 1;
    return (state.keywords().contains("->") || state.keywords().contains("="))
        && last >= 2
        && read.get(last).kind() == Kind.INTEGER
        && read.get(last - 1).is(",")
        && read.get(last - 2).kind() == Kind.INTEGER
        && read.get(last - 2).end() + 1 == read.get(last).offset();
  }

  private static String inExpression(Token last, Token found) {
    if (found.is("not")) {
      return " Put \"not\" first, as in: not a in welfare.";
    }
    if (found.is("<") || found.is("<=") || found.is(">") || found.is(">=") || found.is("==")) {
      return last.kind() == Kind.SYMBOL && !last.is(")") ? "" : " Join comparisons with \"and\".";
    }
    return quoting(last);
  }

  private static String quoting(Token last) {
    return last.kind() == Kind.WORD && Names.AMBIGUOUS.contains(last.value())
        ? " \"" + last.value() + "\" is a keyword here. If it is meant as a name, put it in quotes."
        : "";
  }

  private static boolean isRangeDash(Token last, Token found) {
    return found.is("-") && Characters.isDigit(last.value().isEmpty() ? ' ' : first(last));
  }

  private static char first(Token token) {
    return token.kind() == Kind.TEXT || token.value().isEmpty() ? ' ' : token.value().charAt(0);
  }

  private static boolean expects(State state, String terminal) {
    return state.choices.stream().anyMatch(choice -> choice.spelling().equals(terminal));
  }
}
