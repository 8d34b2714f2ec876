package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/**
 * A keyword, symbol or terminal that the grammar allows at some place, and what it is there for.
 */
public final class Choice {
  final Continuation rest;
  private final AbstractElement element;
  private List<String> path = List.of();

  Choice(AbstractElement element, Continuation rest) {
    this.element = element;
    this.rest = rest;
  }

  /** The keyword, or the call of the terminal rule. */
  public AbstractElement element() {
    return element;
  }

  /** Whether it is a keyword or symbol, as opposed to a terminal such as {@code ID}. */
  public boolean isKeyword() {
    return element instanceof Keyword;
  }

  /** The keyword or symbol, or the name of the terminal. */
  public String spelling() {
    return element instanceof Keyword keyword
        ? keyword.getValue()
        : ((RuleCall) element).getRule().getName();
  }

  /** Whether it is directly in a rule, given as {@code Rule}, or in one of its features. */
  public boolean isAt(String place) {
    return matches(path().get(0), place);
  }

  /** Whether it is anywhere inside a {@code Rule} or a {@code Rule.feature}. */
  public boolean isIn(String place) {
    for (String step : path()) {
      if (matches(step, place)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a name stands here. */
  public boolean isName() {
    return isAt("Name") || isAt("WordName") || isAt("CallName");
  }

  /** Whether it joins the operand before it to what follows. */
  public boolean isInfix() {
    return isAt("Disjunction")
        || isAt("Conjunction")
        || isAt("Comparison")
        || isAt("Sum")
        || isAt("Product")
        || isAt("Path");
  }

  /** The rules that are open, innermost first, each as {@code Rule} or {@code Rule.feature}. */
  public List<String> path() {
    if (path.isEmpty()) {
      List<String> steps = new ArrayList<>();
      steps.add(place(element));
      for (Continuation open = rest; open.rest != null; open = open.rest) {
        if (open.step == Continuation.Step.RETURN) {
          steps.add(place(open.element));
        }
      }
      path = List.copyOf(steps);
    }
    return path;
  }

  private static String place(AbstractElement element) {
    Assignment assignment = GrammarUtil.containingAssignment(element);
    String rule = GrammarUtil.containingRule(element).getName();
    return assignment == null ? rule : rule + "." + assignment.getFeature();
  }

  private static boolean matches(String step, String place) {
    return step.startsWith(place)
        && (step.length() == place.length() || step.charAt(place.length()) == '.');
  }
}
