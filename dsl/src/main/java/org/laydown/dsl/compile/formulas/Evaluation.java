package org.laydown.dsl.compile.formulas;

import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;

/**
 * Evaluates a formula just as it was written, for two facilities in one layout. Every reported
 * figure comes from here, and the faster forms are tested against it.
 */
public record Evaluation(Layout layout, Bindings who) {
  public Evaluation(Layout layout, int first, int second) {
    this(layout, Bindings.of(first, second));
  }

  /** The value, which is NaN at a fault. */
  public double of(Formula formula) {
    if (formula instanceof Formula.Operation operation) {
      Operator operator = operation.operator();
      double left = of(operation.left());
      boolean settled =
          (operator == Operator.AND && left == 0) || (operator == Operator.OR && left == 1);
      return settled ? left : operator.apply(left, of(operation.right()));
    }
    if (formula instanceof Formula.Constant constant) {
      return constant.value();
    }
    if (formula instanceof Formula.Known known) {
      return known.facts().of(facility(known.first()), facility(known.second()));
    }
    if (formula instanceof Formula.Placed placed) {
      return placed.reading().cost().between(place(placed.first()), place(placed.second()));
    }
    if (formula instanceof Formula.Personal personal) {
      Placement at = place(personal.standing());
      return personal.readings().apply(facility(personal.owner())).cost().between(at, at);
    }
    if (formula instanceof Formula.Aggregate aggregate) {
      int size = aggregate.group().members().size();
      double value = size == 0 ? aggregate.kind().neutral() : over(aggregate, 0, size);
      return Double.isInfinite(value) ? 0 : value;
    }
    if (formula instanceof Formula.Angle angle) {
      return of(angle.degrees());
    }
    Formula.Choice choice = (Formula.Choice) formula;
    double holds = of(choice.condition());
    return Double.isNaN(holds) ? holds : of(holds != 0 ? choice.yes() : choice.no());
  }

  private double over(Formula.Aggregate aggregate, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) / 2;
      return aggregate.operator().apply(over(aggregate, from, middle), over(aggregate, middle, to));
    }
    Evaluation member = with(aggregate, aggregate.group().members().get(from));
    double counts = member.of(aggregate.filter());
    return Double.isNaN(counts)
        ? counts
        : counts != 0 ? member.of(aggregate.body()) : aggregate.kind().neutral();
  }

  /** The evaluation within an aggregate, for one of its members. */
  public Evaluation with(Formula.Aggregate aggregate, int member) {
    return new Evaluation(layout, who.with(aggregate, member));
  }

  /** The index of a facility that is given as in a formula. */
  public int facility(int given) {
    return who.facility(given);
  }

  /** Where a facility stands that is given as in a formula. */
  public Placement place(int given) {
    return layout.of(facility(given));
  }
}
