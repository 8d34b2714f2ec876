package org.laydown.dsl.compile.formulas;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes an aggregate out, member by member, as operations in the order that {@link Evaluation}
 * has.
 */
final class Unrolling {
  private final Formula.Aggregate aggregate;
  private final Formula[] filters;
  private final Formula[] bodies;

  private Unrolling(Formula.Aggregate aggregate, Bindings who) {
    this.aggregate = aggregate;
    List<Integer> members = aggregate.group().members();
    filters = new Formula[members.size()];
    bodies = new Formula[members.size()];
    for (int i = 0; i < filters.length; i++) {
      Bindings member = who.with(aggregate, members.get(i));
      filters[i] = ConstantFolding.bind(aggregate.filter(), member);
      bodies[i] = leftOut(i) ? Formula.ZERO : ConstantFolding.bind(aggregate.body(), member);
    }
  }

  static Formula of(Formula.Aggregate aggregate, Bindings who) {
    return new Unrolling(aggregate, who).formula();
  }

  private boolean leftOut(int member) {
    return ConstantFolding.is(filters[member], 0);
  }

  private Formula formula() {
    boolean extreme = Double.isInfinite(aggregate.kind().neutral());
    Formula neutral = new Formula.Constant(extreme ? neverChosen() : aggregate.kind().neutral());
    Formula all =
        combined(
            aggregate.operator(),
            0,
            filters.length,
            i ->
                ConstantFolding.is(filters[i], 1)
                    ? bodies[i]
                    : ConstantFolding.choice(filters[i], bodies[i], neutral));
    if (all == null) {
      return new Formula.Constant(aggregate.kind().empty());
    }
    Formula any = extreme ? combined(Operator.OR, 0, filters.length, i -> filters[i]) : null;
    return any == null || ConstantFolding.is(any, 1)
        ? all
        : ConstantFolding.choice(any, all, Formula.ZERO);
  }

  /** A value that wins against no member. It is finite, so that the formula keeps useful bounds. */
  private double neverChosen() {
    boolean least = aggregate.kind() == Aggregation.MIN;
    double value = least ? -Double.MAX_VALUE : Double.MAX_VALUE;
    if (Arrays.stream(filters).allMatch(Formula.Constant.class::isInstance)) {
      return value;
    }
    for (int i = 0; i < bodies.length; i++) {
      if (!leftOut(i)) {
        Range range = Range.of(bodies[i], placed -> placed.reading().widest());
        value = least ? Math.max(value, range.most()) : Math.min(value, range.least());
      }
    }
    return value;
  }

  /** Null if every one of these members is left out. */
  private @Nullable Formula combined(
      Operator operator, int from, int to, IntFunction<Formula> member) {
    if (to - from <= 1) {
      return from == to || leftOut(from) ? null : member.apply(from);
    }
    Formula left = combined(operator, from, (from + to) / 2, member);
    Formula right = combined(operator, (from + to) / 2, to, member);
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    return ConstantFolding.settles(operator, left)
        ? left
        : ConstantFolding.operation(operator, left, right);
  }
}
