package org.laydown.dsl.compile.formulas;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;

/**
 * Bounds on a formula's value, by interval arithmetic. They spare most rules from being tried at
 * every placement.
 *
 * @param mayFail whether there may be a fault. The bounds hold wherever there is none.
 */
public record Range(double least, double most, boolean mayFail) {
  public static final Range TRUTH = new Range(0, 1);
  static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  private static final Range UNKNOWN = new Range(-Double.MAX_VALUE, Double.MAX_VALUE, true);

  public Range(double least, double most) {
    this(least, most, false);
  }

  /** The bounds of a formula in which only placements are unknown. */
  public static Range of(Formula formula) {
    return of(formula, Range::anywhere);
  }

  private static Range anywhere(Formula.Placed placed) {
    Range range = placed.reading().range(placed.first() == placed.second());
    return range.safe() ? range : UNKNOWN;
  }

  /** The same, given the bounds of its readings. */
  public static Range of(Formula formula, Function<Formula.Placed, Range> readings) {
    if (formula instanceof Formula.Operation operation) {
      return of(
          operation.operator(), of(operation.left(), readings), of(operation.right(), readings));
    }
    if (formula instanceof Formula.Constant constant) {
      return new Range(constant.value(), constant.value());
    }
    if (formula instanceof Formula.Choice choice) {
      return choice(
          of(choice.condition(), readings), of(choice.yes(), readings), of(choice.no(), readings));
    }
    return formula instanceof Formula.Placed placed ? readings.apply(placed) : UNKNOWN;
  }

  /** The bounds of {@code if condition then yes else no}. */
  private static Range choice(Range condition, Range yes, Range no) {
    Range taken =
        condition.most == 0
            ? no
            : condition.least > 0
                ? yes
                : yes.including(no.least).including(no.most).failingIf(no.mayFail);
    return taken.failingIf(condition.mayFail);
  }

  /** The bounds of an operation on values within these bounds. */
  private static Range of(Operator operator, Range a, Range b) {
    if ((operator == Operator.AND || operator == Operator.OR)
        && (a.settles(operator) || b.settles(operator))) {
      return a.settles(operator) ? a : b;
    }
    return values(operator, a, b).failingIf(a.mayFail || b.mayFail);
  }

  private boolean settles(Operator logic) {
    return !mayFail && (logic == Operator.AND ? most == 0 : least == 1);
  }

  private static Range values(Operator operator, Range a, Range b) {
    if (a.least == a.most && b.least == b.most) {
      double value = operator.apply(a.least, b.least);
      return Double.isNaN(value) ? new Range(0, 0, true) : new Range(value, value);
    }
    return switch (operator) {
      case ADD -> clamped(a.least + b.least, a.most + b.most);
      case SUBTRACT -> clamped(a.least - b.most, a.most - b.least);
      case NET_SUM, NET_DIFFERENCE -> {
        Range plain = values(operator == Operator.NET_SUM ? Operator.ADD : Operator.SUBTRACT, a, b);
        yield plain.nearZero() ? plain.including(0) : plain;
      }
      case MULTIPLY -> corners((x, y) -> x * y, a, b);
      case DIVIDE -> quotient(a, b);
      case ABS -> a.size();
      case SQRT ->
          new Range(
              Math.sqrt(Math.max(0, a.least)),
              Math.sqrt(Math.max(0, a.most)),
              a.least < -Operator.TOLERANCE);
      case LN, LOG10 ->
          corners((x, y) -> operator.apply(Math.max(Double.MIN_VALUE, x), y), a, b)
              .failingIf(a.least <= 0);
      case POW -> power(a, b);
      case DEGREES -> new Range(0, 180);
      case EQUAL -> values(Operator.SUBTRACT, a, b).nearZero() ? TRUTH : new Range(0, 0);
      case MIN, MAX -> new Range(operator.apply(a.least, b.least), operator.apply(a.most, b.most));
      case AND, OR ->
          new Range(
              operator.apply(a.least > 0 ? 1 : 0, b.least > 0 ? 1 : 0),
              operator.apply(a.most > 0 ? 1 : 0, b.most > 0 ? 1 : 0));
      case NOT -> new Range(a.most > 0 ? 0 : 1, a.least > 0 ? 0 : 1);
      case LESS, AT_MOST ->
          new Range(operator.apply(a.most, b.least), operator.apply(a.least, b.most));
    };
  }

  private static Range quotient(Range a, Range b) {
    if (b.least < 0 && b.most > 0) {
      return UNKNOWN;
    }
    Range divisor =
        b.least >= 0
            ? new Range(Math.max(Double.MIN_VALUE, b.least), Math.max(Double.MIN_VALUE, b.most))
            : new Range(b.least, Math.min(-Double.MIN_VALUE, b.most));
    return corners((x, y) -> x / y, a, divisor).failingIf(b.least <= 0 && b.most >= 0);
  }

  private static Range power(Range base, Range exponent) {
    Range size = corners(Math::pow, base.size(), exponent);
    boolean whole = exponent.least == exponent.most && exponent.least == Math.rint(exponent.least);
    return base.least >= 0 || (whole && exponent.least % 2 == 0)
        ? size
        : new Range(-size.most, size.most, size.mayFail || !whole);
  }

  /** For a function that takes its extremes at the corners. */
  private static Range corners(DoubleBinaryOperator function, Range a, Range b) {
    double p = function.applyAsDouble(a.least, b.least);
    double q = function.applyAsDouble(a.least, b.most);
    double r = function.applyAsDouble(a.most, b.least);
    double s = function.applyAsDouble(a.most, b.most);
    return clamped(
        Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
  }

  private static Range clamped(double least, double most) {
    return new Range(
        Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, least)),
        Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, most)),
        Double.isInfinite(least) || Double.isInfinite(most));
  }

  private Range size() {
    return new Range(Math.max(0, Math.max(least, -most)), magnitude());
  }

  private boolean nearZero() {
    return least <= Operator.TOLERANCE && most >= -Operator.TOLERANCE;
  }

  private Range failingIf(boolean fails) {
    return fails && !mayFail ? new Range(least, most, true) : this;
  }

  /** Whether the value is sure to be a finite number. */
  public boolean safe() {
    return !mayFail && Double.isFinite(least) && Double.isFinite(most);
  }

  /** Whether the value is sure to be 0. */
  public boolean isZero() {
    return least == 0 && most == 0 && !mayFail;
  }

  /** The largest size that the value can have. */
  public double magnitude() {
    return Math.max(Math.abs(least), Math.abs(most));
  }

  /** These bounds, widened to hold a value. */
  public Range including(double value) {
    return new Range(Math.min(least, value), Math.max(most, value), mayFail);
  }
}
