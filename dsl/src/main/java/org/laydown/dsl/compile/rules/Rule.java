package org.laydown.dsl.compile.rules;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Evaluation;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.HardAmount;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.formulas.PlacementValue;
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
 * @param overMany whether it is about the whole site, or has an aggregate or an angle
 * @param size its values and operators, with its definitions written out
 * @param units the readings that are distances, each with its unit
 * @param walks those of them that are walks
 */
record Rule(
    RuleStatement statement,
    Formula amount,
    Term.@Nullable Distance distance,
    Function<Evaluation, String> detail,
    boolean overMany,
    int size,
    Map<PlacementValue, String> units,
    Set<PlacementValue> walks) {
  /** Checks a rule's expressions; empty if they are at fault. */
  static Optional<Rule> of(RuleStatement statement, Scope scope) {
    Typer typer = new Typer(scope);
    Optional<Formula> condition =
        statement.getCondition() == null
            ? Optional.of(Formula.ONE)
            : typer.expect(
                Attributes.Type.TRUTH,
                statement.getCondition(),
                statement.isWholeSite() ? "\"when\"" : "\"where\"");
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

    return Optional.of(
        new Rule(
            statement,
            guarded,
            scope.distance(),
            scope.detail(),
            scope.overMany() || statement.isWholeSite(),
            typer.size(),
            scope.units(),
            scope.walks()));
  }

  boolean hard() {
    return statement.isHard();
  }

  /** Takes the two facilities of a match, which are the same unless the rule is over pairs. */
  interface MatchTest {
    boolean passes(int a, int b);
  }

  /**
   * Whether every match on a site of so many facilities passes. It stops at the first that fails.
   */
  boolean allMatches(int facilities, MatchTest test) {
    if (statement.isWholeSite()) {
      Set<Integer> read = new HashSet<>();
      ConstantFolding.collectFacilities(amount, read);
      int owner = read.isEmpty() ? 0 : Collections.min(read);
      return facilities == 0 || test.passes(owner, owner);
    }
    for (int a = 0; a < facilities; a++) {
      int first = !overPairs() ? a : statement.isUnique() ? a + 1 : 0;
      int last = overPairs() ? facilities - 1 : a;
      for (int b = first; b <= last; b++) {
        if ((a != b || !overPairs()) && !test.passes(a, b)) {
          return false;
        }
      }
    }
    return true;
  }

  /** How many matches it has on a site of so many facilities. */
  double matches(int facilities) {
    return statement.isWholeSite()
        ? 1
        : facilities * (overPairs() ? (facilities - 1) / (statement.isUnique() ? 2.0 : 1) : 1);
  }

  boolean overPairs() {
    return statement.getVariables().size() == 2;
  }

  /** {@code The rule "Fuel near people"}. */
  String cited() {
    return "The rule " + Names.quote(Words.shortened(statement.getName().getText()));
  }
}
