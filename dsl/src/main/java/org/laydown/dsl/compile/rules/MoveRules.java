package org.laydown.dsl.compile.rules;

import java.util.List;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.RuleStatement;

/** The rules on the moves into one phase. */
public final class MoveRules {
  /** The member that tells where a facility stood. */
  public static final String FROM = "from";

  private final Context context;
  private final Inventory inventory;
  private final Changes changes;

  MoveRules(Context context, Inventory inventory, Changes changes) {
    this.context = context;
    this.inventory = inventory;
    this.changes = changes;
  }

  /** {@code f.from}. */
  static TypedValue from(Scope scope, int facility, Name member) {
    if (scope.onMoves() && facility == Formula.FIRST) {
      return new TypedValue.PlaceOfFacility(Formula.SECOND);
    }
    return scope.refuse(
        member,
        scope.onMoves()
            ? "Only the facility that moves has a place that it comes from. Write "
                + scope.example()
                + ".from."
            : "Only a rule on moves knows where a facility stood. Begin it with: for each move f");
  }

  /** 1 if two placements are the same place. */
  static PlacementValue samePlace(SiteSpace space) {
    return new PlacementValue(
        (one, other) -> space.same(one, other) ? 1 : 0, Range.TRUTH, Range.TRUTH);
  }

  /** Adds a rule, at one estimate or at all three. */
  void add(List<Rule> bounds) {
    RuleStatement statement = bounds.get(0).statement();
    List<MoveAmount> amounts =
        bounds.stream().map(rule -> new MoveAmount(rule, inventory.facilities().size())).toList();
    changes
        .moves()
        .add(
            new Changes.OnMove(
                statement.getName().getText(),
                statement.isHard(),
                context.parsed().source(statement),
                List.copyOf(amounts)));
  }
}
