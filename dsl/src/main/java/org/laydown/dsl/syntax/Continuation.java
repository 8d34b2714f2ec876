package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/** What is left to read of a statement, as a stack of steps. Equal stacks are one object. */
final class Continuation {
  /** What to do with a grammar element. */
  enum Step {
    READ,
    REPEAT,
    RETURN
  }

  final Step step;
  final AbstractElement element;

  /** The steps after this one, or null at the end of the statement. */
  final @Nullable Continuation rest;

  /** How many expressions, {@code not}s and minus signs are open. */
  final int depth;

  private final List<Continuation> pushed = new ArrayList<>(2);

  Continuation(Step step, AbstractElement element, @Nullable Continuation rest) {
    this.step = step;
    this.element = element;
    this.rest = rest;
    this.depth = (rest == null ? 0 : rest.depth) + (step == Step.RETURN && nests(element) ? 1 : 0);
  }

  Continuation push(Step next, AbstractElement of) {
    for (Continuation known : pushed) {
      if (known.step == next && known.element.equals(of)) {
        return known;
      }
    }
    Continuation added = new Continuation(next, of, this);
    pushed.add(added);
    return added;
  }

  private static boolean nests(AbstractElement element) {
    if (element instanceof RuleCall call) {
      AbstractRule rule = call.getRule();
      return rule.equals(SiteGrammar.access().getExpressionRule())
          || rule.equals(GrammarUtil.containingRule(call));
    }
    return false;
  }
}
