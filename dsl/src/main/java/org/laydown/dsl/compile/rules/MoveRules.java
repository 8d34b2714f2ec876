package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.RuleStatement;
import org.laydown.solver.api.Phase;

/** The rules on the moves into one phase. */
public final class MoveRules {
  /** The member that tells where a facility stood. */
  public static final String FROM = "from";

  private final Context context;
  private final Inventory inventory;
  private final Changes changes;
  private final Set<RuleStatement> askingMoved = new HashSet<>();
  private final List<List<MoveAmount>> rules = new ArrayList<>();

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
  void add(List<Rule> bounds, boolean asksMoved) {
    RuleStatement statement = bounds.get(0).statement();
    if (asksMoved) {
      askingMoved.add(statement);
    }
    List<MoveAmount> amounts =
        bounds.stream().map(rule -> new MoveAmount(rule, inventory.facilities().size())).toList();
    rules.add(amounts);
    changes
        .moves()
        .add(
            new Changes.OnMove(
                statement.getName().getText(),
                statement.isHard(),
                context.parsed().source(statement),
                List.copyOf(amounts)));
  }

  /** Warns of each rule that gives 0 for every facility that could move into this phase. */
  public void checkMatches() {
    for (List<MoveAmount> bounds : rules) {
      if (movers().noneMatch(f -> bounds.stream().anyMatch(amount -> amount.concerns(f)))) {
        Rule rule = bounds.get(0).rule();
        context
            .issues()
            .add(
                Code.NEVER_MATCHES,
                rule.statement().getName(),
                rule.cited()
                    + " can never match a move, or always gives 0. Check its condition and amount, or remove it."
                    + (askingMoved.contains(rule.statement())
                        ? " Every match is a move already, and \"moved\" compares with the current layout."
                        : ""));
      }
    }
  }

  private IntStream movers() {
    return context.symbols().all(Kind.FACILITY).stream()
        .filter(one -> !one.arrives())
        .mapToInt(Symbol::index);
  }

  /** Reports each rule that has no value for a move that can occur. */
  public void checkFaults(Phase phase, Domains before, Domains now) {
    int[] free = movers().filter(f -> changes.holding(f).isEmpty()).toArray();
    MoveFaults faults = new MoveFaults(context, inventory, phase, before, now);
    rules.forEach(bounds -> faults.check(bounds, free));
  }
}
