package org.laydown.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Automaton.State;

/**
 * The place where a statement cannot be read any further. Indices count the tokens of the text.
 *
 * @param choices how each token before {@code stop} was read
 * @param first the statement's first token
 * @param stop the first token that was not read
 * @param end the index after the statement's last token
 * @param state what could have come at {@code stop}
 */
record Slip(
    String text,
    List<Token> tokens,
    @Nullable Choice[] choices,
    int first,
    int stop,
    int end,
    State state) {

  /** The last token that was read. */
  Token last() {
    return tokens.get(stop - 1);
  }

  /** The token that could not be read. There is none if the statement ends too early. */
  Token found() {
    return tokens.get(stop);
  }

  boolean endsEarly() {
    return stop == end;
  }

  /** Whether the statement has this word or symbol at an index. */
  boolean has(int at, String spelling) {
    return at >= first && at < end && tokens.get(at).is(spelling);
  }

  /** Whether a token of the statement follows the one before it without a blank. */
  boolean touches(int at) {
    return at > first && at < end && tokens.get(at - 1).end() == tokens.get(at).offset();
  }

  /** Whether this keyword or symbol could have come next. */
  boolean expects(String spelling) {
    return state.choices.stream().anyMatch(choice -> choice.spelling().equals(spelling));
  }

  /** Whether this terminal could have come next. */
  boolean expects(TerminalRule terminal) {
    return state.choices.stream().anyMatch(choice -> choice.is(terminal));
  }

  /** Whether the last token was read inside a rule. */
  boolean isIn(AbstractRule rule) {
    Choice choice = read(stop - 1);
    return choice != null && choice.isIn(rule);
  }

  /** Whether the last token was read inside the value of a feature. */
  boolean isIn(EStructuralFeature feature) {
    Choice choice = read(stop - 1);
    return choice != null && choice.isIn(feature);
  }

  boolean readAsName(int at) {
    Choice choice = read(at);
    return choice != null && choice.isName();
  }

  boolean readAsNumber(int at) {
    Choice choice = read(at);
    return choice != null
        && (choice.is(SiteGrammar.access().getINTRule())
            || choice.is(SiteGrammar.access().getMEASURERule())
            || choice.is(SiteGrammar.access().getDECIMALRule()))
        && !choice.isName();
  }

  private @Nullable Choice read(int at) {
    return at >= first && at < stop ? choices[at] : null;
  }
}
