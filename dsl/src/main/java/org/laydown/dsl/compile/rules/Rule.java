package org.laydown.dsl.compile.rules;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.Evaluation;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.HardAmount;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.inventory.Attributes;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ast.RuleStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Term;

/**
 * A rule whose types are right, at one estimate.
 *
 * @param amount what a facility or pair gives: 0 unless it matches, and negative for a reward
 * @param detail explains the match of one facility
 */
record Rule(
    RuleStatement statement,
    Formula amount,
    Term.@Nullable Distance distance,
    Function<Evaluation, String> detail) {
  /** Checks a rule's expressions; empty if they are at fault. */
  static Optional<Rule> of(RuleStatement statement, Scope scope) {
    Typer typer = new Typer(scope);
    Optional<Formula> condition =
        statement.getCondition() == null
            ? Optional.of(Formula.ONE)
            : typer.expect(Attributes.Type.TRUTH, statement.getCondition(), "\"where\"");
    String verb = statement.isReward() ? "\"reward\"" : "\"penalize\"";
    Optional<Formula> amount =
        statement.getAmount() == null
            ? Optional.of(Formula.ONE)
            : typer.expect(Attributes.Type.NUMBER, statement.getAmount(), verb);
    if (condition.isEmpty() || amount.isEmpty()) {
      return Optional.empty();
    }
    Formula signed =
        statement.isReward()
            ? new Formula.Operation(Operator.SUBTRACT, Formula.ZERO, amount.get())
            : statement.isHard() ? HardAmount.of(amount.get()) : amount.get();
    Formula guarded = new Formula.Choice(condition.get(), signed, Formula.ZERO);
    if (statement.isArrival()) {
      BitSet arrivals =
          Symbol.indexes(
              scope.context().symbols().all(Kind.FACILITY).stream()
                  .filter(Symbol::arrives)
                  .toList());
      Formula arrives =
          new Formula.Known((f, same) -> arrivals.get(f) ? 1 : 0, Formula.FIRST, Formula.FIRST);
      guarded = new Formula.Choice(arrives, guarded, Formula.ZERO);
    }
    return Optional.of(new Rule(statement, guarded, scope.distance(), scope.detail()));
  }

  boolean hard() {
    return statement.isHard();
  }

  boolean overPairs() {
    return statement.getVariables().size() == 2;
  }

  /** {@code The rule "Fuel near people"}. */
  String cited() {
    return "The rule " + Names.quote(Words.shortened(statement.getName().getText()));
  }
}
