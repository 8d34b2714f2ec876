package org.laydown.solver.score;

/** Neumaier's compensated sum: a million decimals add up as they would on paper. */
public final class Sum {
  private double total;
  private double lost;
  private double decimals;

  public void add(double value) {
    accumulate(value);
    decimals += value == Math.rint(value) ? 0 : Math.abs(value);
  }

  /** Adds half of a value. Half of a whole number is as free of noise as the number. */
  public void addHalf(double value) {
    accumulate(value / 2);
    decimals += value == Math.rint(value) ? 0 : Math.abs(value / 2);
  }

  /** Adds another sum with all its digits, also those that its value has no room for. */
  public void add(Sum other) {
    accumulate(other.total);
    accumulate(other.lost);
    decimals += other.decimals;
  }

  private void accumulate(double value) {
    double next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? (total - next) + value : (value - next) + total;
    total = next;
  }

  public double value() {
    return total + lost;
  }

  /** The sizes of the summands that are not whole numbers. Their last digits may be noise. */
  public double decimals() {
    return decimals;
  }
}
