package org.laydown.dsl.syntax;

import java.util.Set;
import org.laydown.dsl.syntax.Automaton.Move;
import org.laydown.dsl.syntax.Automaton.State;
import org.laydown.dsl.syntax.Token.Kind;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/**
 * Advice about commas and quotes. It is given only where the statement would read to its end with
 * that advice followed.
 */
final class NameSlips {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();

  /** Words that show a sentence, and not a list or a name of several words. */
  private static final Set<String> CONNECTIVES =
      Set.of(
          "and", "or", "not", "in", "on", "at", "to", "from", "of", "with", "by", "for", "is",
          "are", "as", "if", "only", "but", "near", "except", "using", "within", "each", "all",
          "every", "the", "must");

  /** The signs that names have in them, as in Store-1, R&D and W/C. */
  private static final String SIGNS = "-&/.+#'’";

  private final Slip slip;

  private NameSlips(Slip slip) {
    this.slip = slip;
  }

  /** A sentence with its leading blank, or nothing. */
  static String advice(Slip slip) {
    return new NameSlips(slip).advice();
  }

  private String advice() {
    Token found = slip.found();
    if (isConnective(slip.last()) && slip.readAsName(slip.stop() - 1)) {
      return "";
    }
    boolean afterName = slip.readAsName(slip.stop() - 1) || slip.isIn(RULES.getSettingValueRule());
    boolean inList =
        slip.expects(",") && (slip.expects("..") || slip.isIn(RULES.getNameRangeRule()));
    boolean commaMends = slip.expects(",") && readsOn(afterComma(), slip.stop(), false);
    if (inList
        && (found.is("and") || found.is("&") || found.is("or") || found.is(";"))
        && readsOn(afterComma(), slip.stop() + 1, false)) {
      return " Put a comma between names.";
    } else if (commaMends && (!inList || found.startsLine())) {
      return " Is a comma missing?";
    } else if (afterName && readsOn(slip.state(), slip.stop(), true)) {
      return found.kind() == Kind.SYMBOL
          ? " Put a name in quotes if it has other characters than letters and digits."
          : inList
              ? " Put a comma between names, and quotes around a name with blanks."
              : " Put a name with blanks in quotes.";
    } else if (commaMends) {
      return " Put a comma between names.";
    }
    return found.kind() == Kind.DECIMAL
            && slip.expects(RULES.getIDRule())
            && slip.expects(RULES.getSTRINGRule())
        ? " Put such a name in quotes."
        : "";
  }

  private State afterComma() {
    return slip.state().move(",").target();
  }

  /** Whether the rest reads, when the same slips are forgiven further on. */
  private boolean readsOn(State from, int start, boolean afterName) {
    State state = from;
    boolean inName = afterName;
    for (int at = start; at < slip.end(); at++) {
      Token token = slip.tokens().get(at);
      Move move = state.read(token);
      if (move == null && inName && afterName && continuesName(at)) {
        continue;
      }
      if (move == null && at > slip.stop() && state.keywords().contains(",")) {
        move = state.move(",").target().read(token);
      }
      if (move == null || (move.choice().isName() && isConnective(token))) {
        return false;
      }
      inName = move.choice().isName();
      state = move.target();
    }
    return state.complete;
  }

  private boolean continuesName(int at) {
    Token token = slip.tokens().get(at);
    if (token.startsLine() || token.kind() == Kind.TEXT) {
      return false;
    }
    if (token.kind() == Kind.SYMBOL) {
      return SIGNS.contains(token.value()) && (slip.touches(at) || slip.touches(at + 1));
    }
    Kind before = slip.tokens().get(at - 1).kind();
    return (before == Kind.WORD || before == Kind.SYMBOL) && token.isName() && !isConnective(token);
  }

  private static boolean isConnective(Token token) {
    return token.kind() == Kind.WORD && CONNECTIVES.contains(token.value());
  }
}
