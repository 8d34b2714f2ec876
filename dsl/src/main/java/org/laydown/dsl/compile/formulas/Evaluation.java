package org.laydown.dsl.compile.formulas;

import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;

/**
 * Evaluates a formula just as it was written, for two facilities in one layout. Every reported
 * figure comes from here, and the faster forms are tested against it.
 */
public record Evaluation(Layout layout, int first, int second) {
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
    Formula.Choice choice = (Formula.Choice) formula;
    double holds = of(choice.condition());
    return Double.isNaN(holds) ? holds : of(holds != 0 ? choice.yes() : choice.no());
  }

  private int facility(int given) {
    return given == Formula.FIRST ? first : given == Formula.SECOND ? second : given;
  }

  /** Where a facility stands that is given as in a formula. */
  public Placement place(int given) {
    return layout.of(facility(given));
  }
}
