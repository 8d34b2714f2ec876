package org.laydown.dsl.input.text;

import java.math.BigDecimal;
import org.laydown.solver.api.Estimate;

/** What one cell of a matrix holds: nothing, a number, or a number with a low and a high bound. */
public sealed interface Cell {
  /** The largest magnitude of a number: up to here, every whole number is held exactly. */
  double LARGEST = 1e15;

  /** {@code -}, or no text at all. */
  Cell EMPTY = new Empty();

  /** Reads {@code -}, {@code 2.5}, {@code 3/6/9}, {@code 6±3} or {@code 6+-3}. It never throws. */
  static Cell parse(CharSequence text) {
    return parse(text, 0, text.length());
  }

  /** Reads part of a text; a plain number is not copied. */
  static Cell parse(CharSequence text, int start, int end) {
    return CellSyntax.cell(text, start, end);
  }

  /** A cell that was left empty. */
  record Empty() implements Cell {}

  /** A number. If it is certain, the three are equal. */
  record Value(double low, double mid, double high) implements Cell {
    /** A certain number. */
    public static Value of(double number) {
      return new Value(number, number, number);
    }

    /** Whether the bounds differ. */
    public boolean uncertain() {
      return low != high;
    }

    /** The sum, in decimals, so that it does not depend on the order of its parts. */
    public Value plus(Value other) {
      double sum = sum(mid, other.mid);
      return uncertain() || other.uncertain()
          ? new Value(sum(low, other.low), sum, sum(high, other.high))
          : of(sum);
    }

    private static double sum(double a, double b) {
      double x = Math.rint(a * 1e6);
      double y = Math.rint(b * 1e6);
      if (x / 1e6 == a && y / 1e6 == b && Math.abs(x) + Math.abs(y) < LARGEST) {
        return (x + y) / 1e6;
      }
      return BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
    }

    /** The number at one bound. */
    public double at(Estimate estimate) {
      return estimate == Estimate.LOW ? low : estimate == Estimate.MID ? mid : high;
    }
  }

  /**
   * Text that is no cell.
   *
   * @param message quotes the text, gives the cause and says what to try
   * @param tooLarge whether it is well written, but beyond {@link #LARGEST}
   */
  record Invalid(String message, boolean tooLarge) implements Cell {}
}
