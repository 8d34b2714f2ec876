package org.laydown.dsl.compile.formulas;

import org.laydown.solver.api.Placement;

/** Why a formula has no value. */
public enum Fault {
  DIVISION_BY_ZERO,
  ROOT_OF_NEGATIVE,
  OVERFLOW;

  /** The innermost cause in a link's formula, whose value at these placements is NaN or huge. */
  public static Fault in(Formula formula, Placement from, Placement to) {
    if (formula instanceof Formula.Choice choice) {
      double holds = Closures.exact(choice.condition()).between(from, to);
      if (Double.isNaN(holds)) {
        return in(choice.condition(), from, to);
      }
      return in(holds != 0 ? choice.yes() : choice.no(), from, to);
    }
    if (formula instanceof Formula.Operation operation) {
      double left = Closures.exact(operation.left()).between(from, to);
      double right = Closures.exact(operation.right()).between(from, to);
      if (Double.isNaN(left) || Double.isNaN(right)) {
        return in(Double.isNaN(left) ? operation.left() : operation.right(), from, to);
      }
      if (operation.operator() == Operator.DIVIDE && right == 0) {
        return DIVISION_BY_ZERO;
      }
      if (operation.operator() == Operator.SQRT && left < 0) {
        return ROOT_OF_NEGATIVE;
      }
    }
    return OVERFLOW;
  }
}
