package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Continuation.Step;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/**
 * Follows a grammar rule token by token, and knows at each place what may come next. States are
 * made when first reached, so a long list costs one look-up a token. For one thread.
 */
final class Automaton {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();
  private final Map<Set<Continuation>, State> states = new HashMap<>();
  private final Continuation end;
  private final State start;

  Automaton(ParserRule rule) {
    end = new Continuation(Step.RETURN, rule.getAlternatives(), null);
    start = new State(Set.of(end.push(Step.READ, rule.getAlternatives())));
  }

  State start() {
    return start;
  }

  /** How a token is read, and where that leads. */
  record Move(Choice choice, State target, boolean infix) {}

  /** A place in a statement. */
  final class State {
    final List<Choice> choices = new ArrayList<>();

    /** Whether the statement may end here. */
    boolean complete;

    private final Set<String> keywords = new LinkedHashSet<>();
    private final Set<TerminalRule> terminals = new LinkedHashSet<>();
    private final Map<String, Move> moves = new HashMap<>();

    private State(Set<Continuation> continuations) {
      for (Continuation continuation : continuations) {
        resume(continuation);
      }
    }

    /** The keywords and symbols that may come next. */
    Set<String> keywords() {
      return keywords;
    }

    /** Reads a token: as a keyword if that one may come next, and else as what it looks like. */
    @Nullable Move read(Token token) {
      if (!token.closed()) {
        return null;
      }
      if (keywords.contains(token.value()) && token.is(token.value())) {
        return move(token.value());
      }
      TerminalRule terminal =
          switch (token.kind()) {
            case INTEGER -> RULES.getINTRule();
            case DECIMAL -> RULES.getDECIMALRule();
            case DURATION -> RULES.getDURATIONRule();
            case TEXT -> RULES.getSTRINGRule();
            case TABLE -> RULES.getTABLERule();
            case SYMBOL -> token.is("±") ? RULES.getPLUS_MINUSRule() : null;
            case WORD ->
                Token.isMeasure(token.value())
                        && !(terminals.contains(RULES.getIDRule()) && token.isName())
                    ? RULES.getMEASURERule()
                    : null;
            case COMMENT -> null;
          };
      if (terminal != null && terminals.contains(terminal)) {
        return move(terminal);
      }
      return terminals.contains(RULES.getIDRule())
              && token.kind() != Token.Kind.TEXT
              && token.isName()
          ? move(RULES.getIDRule())
          : null;
    }

    /** Reads a word as a name, if one may come next. */
    @Nullable Move readName() {
      Move move = terminals.contains(RULES.getIDRule()) ? move(RULES.getIDRule()) : null;
      return move != null && move.choice().isAt(RULES.getNameRule()) ? move : null;
    }

    /** Reads a terminal that may come next. */
    Move move(TerminalRule terminal) {
      return move(terminal.getName());
    }

    /** Reads one of the keywords or terminals that may come next. */
    Move move(String spelling) {
      Move move = moves.get(spelling);
      if (move == null) {
        List<Choice> taken = new ArrayList<>();
        Set<Continuation> next = new LinkedHashSet<>();
        for (Choice choice : choices) {
          if (choice.spelling().equals(spelling)) {
            taken.add(choice);
            next.add(choice.rest);
          }
        }
        if (taken.get(0).opensBlock()) {
          next = Set.of(end); // the head of a block is read as a statement of its own
        }
        State target = states.get(next);
        if (target == null) {
          target = new State(next);
          states.put(next, target);
        }
        move = new Move(taken.get(0), target, taken.get(0).isInfix());
        moves.put(spelling, move);
      }
      return move;
    }

    private void resume(Continuation next) {
      if (next.rest == null) {
        complete = true;
      } else if (next.step == Step.RETURN) {
        resume(next.rest);
      } else {
        AbstractElement element = next.element;
        boolean repeats = GrammarUtil.isMultipleCardinality(element);
        enter(element, repeats ? next.rest.push(Step.REPEAT, element) : next.rest);
        if (next.step == Step.REPEAT || GrammarUtil.isOptionalCardinality(element)) {
          resume(next.rest);
        }
      }
    }

    private void enter(AbstractElement element, Continuation rest) {
      if (element instanceof Keyword keyword) {
        choices.add(new Choice(keyword, rest));
        keywords.add(keyword.getValue());
      } else if (element instanceof RuleCall call && call.getRule() instanceof TerminalRule rule) {
        choices.add(new Choice(call, rest));
        terminals.add(rule);
      } else if (element instanceof RuleCall call) {
        resume(rest.push(Step.RETURN, call).push(Step.READ, call.getRule().getAlternatives()));
      } else if (element instanceof Assignment assignment) {
        resume(rest.push(Step.READ, assignment.getTerminal()));
      } else if (element instanceof EnumLiteralDeclaration literal) {
        enter(literal.getLiteral(), rest);
      } else if (element instanceof Alternatives alternatives) {
        for (AbstractElement alternative : alternatives.getElements()) {
          resume(rest.push(Step.READ, alternative));
        }
      } else if (element instanceof Group group) {
        Continuation all = rest;
        for (int i = group.getElements().size() - 1; i >= 0; i--) {
          all = all.push(Step.READ, group.getElements().get(i));
        }
        resume(all);
      } else {
        resume(rest); // an action reads nothing
      }
    }
  }
}
