package org.laydown.dsl.compile.formulas;

/**
 * Bounds on a formula's value, by interval arithmetic. They spare most rules from being tried at
 * every placement.
 */
public record Range(double least, double most) {
  public static final Range TRUTH = new Range(0, 1);
  static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  private static final Range MAY_FAIL = new Range(Double.NaN, Double.NaN);

  /** The bounds of a formula in which only placements are unknown. */
  public static Range of(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return new Range(constant.value(), constant.value());
    }
    if (formula instanceof Formula.Placed placed) {
      return placed.reading().range(placed.first() == placed.second());
    }
    if (formula instanceof Formula.Choice choice) {
      Range condition = of(choice.condition());
      if (!condition.safe()) {
        return MAY_FAIL;
      }
      if (condition.least == condition.most) {
        return of(condition.isZero() ? choice.no() : choice.yes());
      }
      Range no = of(choice.no());
      return of(choice.yes()).including(no.least).including(no.most);
    }
    return formula instanceof Formula.Operation operation
        ? of(operation.operator(), of(operation.left()), of(operation.right()))
        : MAY_FAIL;
  }

  private static Range of(Operator operator, Range a, Range b) {
    if (!a.safe() || !b.safe() || (operator == Operator.DIVIDE && b.holds(0))) {
      return MAY_FAIL;
    }
    if (operator == Operator.EQUAL) {
      Range difference = of(Operator.SUBTRACT, a, b);
      return difference.least > Operator.TOLERANCE || difference.most < -Operator.TOLERANCE
          ? new Range(0, 0)
          : TRUTH;
    }
    // The other operators take their extremes at the corners, or at 0 for abs.
    Range corners =
        EMPTY
            .including(operator.apply(a.least, b.least))
            .including(operator.apply(a.least, b.most))
            .including(operator.apply(a.most, b.least))
            .including(operator.apply(a.most, b.most));
    return operator == Operator.ABS && a.holds(0) ? corners.including(0) : corners;
  }

  /** Whether the value is sure to be a finite number. */
  public boolean safe() {
    return Double.isFinite(least) && Double.isFinite(most);
  }

  /** Whether the value is sure to be 0. */
  public boolean isZero() {
    return least == 0 && most == 0;
  }

  /** The largest size that the value can have. */
  public double magnitude() {
    return Math.max(Math.abs(least), Math.abs(most));
  }

  Range including(double value) {
    return new Range(Math.min(least, value), Math.max(most, value));
  }

  private boolean holds(double value) {
    return least <= value && value <= most;
  }
}
