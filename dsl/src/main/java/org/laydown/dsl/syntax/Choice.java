package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/**
 * A keyword, symbol or terminal that the grammar allows at some place, and what it is there for.
 */
public final class Choice {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();

  final Continuation rest;
  private final AbstractElement element;

  private List<Step> steps = List.of();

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

  /** Whether it is this terminal. */
  public boolean is(TerminalRule terminal) {
    return element instanceof RuleCall call && call.getRule().equals(terminal);
  }

  /** The step that called the rule which it is directly in. */
  Step caller() {
    return steps().get(1);
  }

  /** Whether it is directly in a rule. */
  public boolean isAt(AbstractRule rule) {
    return GrammarUtil.containingRule(element).equals(rule);
  }

  /** Whether it is anywhere inside a rule. */
  public boolean isIn(AbstractRule rule) {
    return steps().stream().anyMatch(step -> step.rule.equals(rule));
  }

  /** Whether it is anywhere inside the value of a feature of the model. */
  public boolean isIn(EStructuralFeature feature) {
    return steps().stream().anyMatch(step -> feature.equals(step.feature));
  }

  /** The type of the statement that it is in. */
  public EClassifier statement() {
    List<Step> open = steps();
    return open.get(Math.max(0, open.size() - 2)).rule.getType().getClassifier();
  }

  /** A rule that is open, and the feature that it is filling, if any. */
  public record Step(AbstractRule rule, @Nullable EStructuralFeature feature) {
    static Step of(AbstractElement element) {
      Assignment assignment = GrammarUtil.containingAssignment(element);
      EStructuralFeature feature =
          assignment != null && GrammarUtil.findCurrentType(assignment) instanceof EClass type
              ? type.getEStructuralFeature(assignment.getFeature())
              : null;
      return new Step(GrammarUtil.containingRule(element), feature);
    }
  }

  /** The rules that are open, innermost first. */
  public List<Step> steps() {
    if (steps.isEmpty()) {
      List<Step> found = new ArrayList<>(List.of(Step.of(element)));
      for (Continuation open = rest; open.rest != null; open = open.rest) {
        if (open.step == Continuation.Step.RETURN) {
          found.add(Step.of(open.element));
        }
      }
      steps = List.copyOf(found);
    }
    return steps;
  }

  /** Whether it is the brace after which the statements of a block follow. */
  public boolean opensBlock() {
    return spelling().equals("{") && isAt(RULES.getDuringStatementRule());
  }

  /** The brace that closes the block which this opens. */
  Choice closingBrace() {
    return new Choice(RULES.getDuringStatementAccess().getRightCurlyBracketKeyword_5(), rest);
  }

  /** Whether a name stands here. */
  public boolean isName() {
    return isAt(RULES.getNameRule())
        || isAt(RULES.getWordNameRule())
        || isAt(RULES.getCallNameRule());
  }

  /** Whether it is the unit after a number, or a number with its unit in one word. */
  public boolean isUnit() {
    return isAt(RULES.getUnitSymbolRule()) || is(RULES.getMEASURERule());
  }

  /** Whether it joins the operand before it to what follows. */
  public boolean isInfix() {
    return isAt(RULES.getDisjunctionRule())
        || isAt(RULES.getConjunctionRule())
        || isAt(RULES.getComparisonRule())
        || isAt(RULES.getSumRule())
        || isAt(RULES.getProductRule())
        || isAt(RULES.getPathRule());
  }
}
