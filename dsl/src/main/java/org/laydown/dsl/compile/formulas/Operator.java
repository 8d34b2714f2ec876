package org.laydown.dsl.compile.formulas;

/**
 * What formulas can do with numbers. A fault (NaN) spreads, unless and/or is settled without it.
 */
public enum Operator {
  ADD,
  SUBTRACT,
  /** A sum that is 0 where its operands cancel but for rounding. */
  NET_SUM,
  /** The same of a difference. */
  NET_DIFFERENCE,
  MULTIPLY,
  DIVIDE,
  MIN,
  MAX,
  ABS,
  SQRT,
  POW,
  LN,
  LOG10,
  /**
   * The angle between two directions in degrees, from their cross product and their dot product.
   */
  DEGREES,
  LESS,
  AT_MOST,
  EQUAL,
  NOT,
  AND,
  OR;

  /** Numbers this close compare as equal, so that 0.1 + 0.2 is 0.3. */
  public static final double TOLERANCE = 1e-9;

  /** What is left of two numbers is rounding only if it is also this small beside them. */
  private static final double ROUNDING = 1e-6;

  /** The result; NaN if there is no finite one. */
  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> finite(a + b);
      case SUBTRACT -> finite(a - b);
      case NET_SUM -> net(a, b);
      case NET_DIFFERENCE -> net(a, -b);
      case MULTIPLY -> finite(a * b);
      case DIVIDE -> finite(a / b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ABS -> Math.abs(a);
      case SQRT -> a < 0 && a >= -TOLERANCE ? 0 : Math.sqrt(a);
      case POW -> Double.isNaN(a) ? a : finite(Math.pow(a, b));
      case LN -> finite(Math.log(a));
      case LOG10 -> finite(Math.log10(a));
      case DEGREES -> a == 0 && b == 0 ? 0 : Math.toDegrees(Math.atan2(Math.abs(a), b));
      case LESS -> truth(a - b < -TOLERANCE, a, b);
      case AT_MOST -> truth(a - b <= TOLERANCE, a, b);
      case EQUAL -> truth(Math.abs(a - b) <= TOLERANCE, a, b);
      case NOT -> 1 - a;
      case AND -> a == 0 || b == 0 ? 0 : a * b;
      case OR -> a == 1 || b == 1 ? 1 : a + b;
    };
  }

  private static double net(double a, double b) {
    double sum = finite(a + b);
    return Math.abs(sum) <= Math.min(TOLERANCE, ROUNDING * Math.abs(a)) ? 0 : sum;
  }

  /** The value, or NaN in place of an infinite one. */
  public static double finite(double value) {
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  private static double truth(boolean holds, double a, double b) {
    if (holds) {
      return 1;
    }
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
  }
}
