package org.laydown.dsl.compile.formulas;

/** Why a formula has no value. */
public enum Fault {
  DIVISION_BY_ZERO,
  ROOT_OF_NEGATIVE,
  LOGARITHM_OF_NOT_POSITIVE,
  OVERFLOW;

  /** The innermost cause in a formula whose value is NaN or huge. */
  public static Fault in(Formula formula, Evaluation at) {
    if (formula instanceof Formula.Choice choice) {
      double holds = at.of(choice.condition());
      return in(
          Double.isNaN(holds) ? choice.condition() : holds != 0 ? choice.yes() : choice.no(), at);
    }
    if (formula instanceof Formula.Aggregate aggregate) {
      Formula each = new Formula.Choice(aggregate.filter(), aggregate.body(), Formula.ZERO);
      for (int member : aggregate.group().members()) {
        if (Double.isNaN(at.with(aggregate, member).of(each))) {
          return in(each, at.with(aggregate, member));
        }
      }
    }
    if (!(formula instanceof Formula.Operation operation)) {
      return OVERFLOW;
    }
    double left = at.of(operation.left());
    double right = at.of(operation.right());
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return in(Double.isNaN(left) ? operation.left() : operation.right(), at);
    }
    return switch (operation.operator()) {
      case DIVIDE -> right == 0 ? DIVISION_BY_ZERO : OVERFLOW;
      case SQRT -> left < 0 ? ROOT_OF_NEGATIVE : OVERFLOW;
      case LN, LOG10 -> LOGARITHM_OF_NOT_POSITIVE;
      case POW ->
          left == 0
              ? DIVISION_BY_ZERO
              : left < 0 && right != Math.rint(right) ? ROOT_OF_NEGATIVE : OVERFLOW;
      default -> OVERFLOW;
    };
  }
}
