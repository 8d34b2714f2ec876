package org.laydown.solver.score;

/** Neumaier's compensated sum: a million decimals add up as they would on paper. */
final class Sum {
  private double total;
  private double lost;

  void add(double value) {
    double next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? (total - next) + value : (value - next) + total;
    total = next;
  }

  double value() {
    return total + lost;
  }
}
