package org.laydown.dsl.compile.formulas;

import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.limits.Limits;

/**
 * How many terms it takes to score one layout: each match counts once, or once for each member of
 * its innermost aggregates. What the facilities alone rule out is not counted.
 */
public final class TermCount {
  /** Past the limit, counting stops after this many steps. */
  private static final long MOST_STEPS = 500_000;

  private final Formula amount;
  private long steps;
  private double total;
  private double largest;

  public TermCount(Formula amount) {
    this.amount = amount;
  }

  /** Counts the match of two facilities, and tells whether it can be other than 0. */
  public boolean add(int first, int second) {
    Bindings who = Bindings.of(first, second);
    Formula left = ConstantFolding.bindAround(amount, who);
    steps++;
    if (ConstantFolding.is(left, 0)) {
      return false;
    }
    double before = total;
    count(left, who);
    largest = Math.max(largest, total - before);
    return true;
  }

  private void count(Formula around, Bindings who) {
    List<Formula.Aggregate> aggregates = aggregates(around);
    total += aggregates.isEmpty() ? 1 : 0;
    for (Formula.Aggregate aggregate : aggregates) {
      Formula each = each(aggregate);
      if (aggregates(each).isEmpty()) {
        total += aggregate.group().members().size();
        continue;
      }
      for (int member : aggregate.group().members()) {
        if (givenUp()) {
          return;
        }
        steps++;
        Bindings inner = who.with(aggregate, member);
        count(ConstantFolding.bindAround(each, inner), inner);
      }
    }
  }

  /** Whether the count is far past the limit, and no longer kept. */
  public boolean givenUp() {
    return total > Limits.TERMS && steps > MOST_STEPS;
  }

  public double total() {
    return total;
  }

  /** The terms of the match that has most. */
  public double largest() {
    return largest;
  }

  /** The terms of one match if nothing is ruled out. */
  public static double atMost(Formula formula) {
    double terms = 0;
    for (Formula.Aggregate aggregate : aggregates(formula)) {
      terms += aggregate.group().members().size() * atMost(each(aggregate));
    }
    return Math.max(1, terms);
  }

  private static Formula each(Formula.Aggregate aggregate) {
    return new Formula.Choice(aggregate.filter(), aggregate.body(), Formula.ZERO);
  }

  private static List<Formula.Aggregate> aggregates(Formula formula) {
    List<Formula.Aggregate> found = new ArrayList<>();
    ConstantFolding.forEachLeaf(
        formula,
        leaf -> {
          if (leaf instanceof Formula.Aggregate aggregate) {
            found.add(aggregate);
          }
        });
    return found;
  }
}
