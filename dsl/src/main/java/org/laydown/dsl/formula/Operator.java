package org.laydown.dsl.formula;

/**
 * What formulas can do with numbers. A fault (NaN) spreads, unless and/or is settled without it.
 */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  MIN,
  MAX,
  ABS,
  SQRT,
  LESS,
  AT_MOST,
  EQUAL,
  NOT,
  AND,
  OR;

  /** Numbers this close compare as equal, so that 0.1 + 0.2 is 0.3. */
  public static final double TOLERANCE = 1e-9;

  /** The result; NaN if there is no finite one. */
  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> finite(a + b);
      case SUBTRACT -> finite(a - b);
      case MULTIPLY -> finite(a * b);
      case DIVIDE -> finite(a / b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ABS -> Math.abs(a);
      case SQRT -> a < 0 && a >= -TOLERANCE ? 0 : Math.sqrt(a);
      case LESS -> truth(a - b < -TOLERANCE, a, b);
      case AT_MOST -> truth(a - b <= TOLERANCE, a, b);
      case EQUAL -> truth(Math.abs(a - b) <= TOLERANCE, a, b);
      case NOT -> 1 - a;
      case AND -> a == 0 || b == 0 ? 0 : a * b;
      case OR -> a == 1 || b == 1 ? 1 : a + b;
    };
  }

  static double finite(double value) {
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  private static double truth(boolean holds, double a, double b) {
    if (holds) {
      return 1;
    }
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
  }
}
