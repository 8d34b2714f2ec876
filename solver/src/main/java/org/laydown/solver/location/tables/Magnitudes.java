package org.laydown.solver.location.tables;

/**
 * What the soft or the hard parts of a site are like before they are merged into tables. Merging
 * can hide that large amounts cancel, and the rounding of a total depends on just that.
 */
final class Magnitudes {
  private static final double EXACT_BELOW = 0x1p48;

  private double negative;
  private double largest;
  private boolean whole = true;

  /** Takes in a part that lies between two amounts. */
  void add(double one, double other, boolean wholeNumbers) {
    negative += Math.max(0, -Math.min(one, other));
    largest += Math.max(Math.abs(one), Math.abs(other));
    whole &= wholeNumbers;
  }

  /** Takes in a part that is one of these amounts. */
  void add(double[] amounts) {
    double least = 0;
    double most = 0;
    for (double amount : amounts) {
      least = Math.min(least, amount);
      most = Math.max(most, amount);
    }
    add(least, most, QuadraticTerm.whole(amounts));
  }

  /** No layout's negative parts add up to more than this, in size. */
  double negative() {
    return negative;
  }

  /** Whether every total is a whole number that sums and halves keep exact. */
  boolean exact() {
    return whole && largest < EXACT_BELOW;
  }
}
