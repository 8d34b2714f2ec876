package org.laydown.solver.api;

import java.math.BigDecimal;

/**
 * A number that tunes an algorithm.
 *
 * @param name as written after {@code --set}
 * @param description one line for users
 * @param standard the value when none is set
 * @param least the smallest value allowed
 * @param most the largest value allowed
 * @param whole whether only whole numbers are allowed
 */
public record Parameter(
    String name, String description, double standard, double least, double most, boolean whole) {
  /**
   * Returns the value if it is allowed.
   *
   * @throws IllegalArgumentException if not, saying what is
   */
  public double check(double value) {
    if (!(value >= least && value <= most) || (whole && Math.rint(value) != value)) {
      String kind = whole ? "a whole number" : "a number";
      throw new IllegalArgumentException(
          String.format(
              "%s cannot be %s. Give %s from %s to %s.",
              name, text(value), kind, text(least), text(most)));
    }
    return value;
  }

  private static String text(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
