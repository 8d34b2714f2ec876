package org.laydown.solver.engine;

/** A layout as placement numbers, with the running score that it was offered with. */
public record Found(int[] placements, double hard, double cost) {
  /** Running scores in floating point drift by far less than this share of their size. */
  private static final double DRIFT = 1e-13;

  /** Whether a score is better than this one by more than rounding. */
  public boolean beatenBy(double otherHard, double otherCost) {
    double hardSlack = slack(hard);
    return otherHard < hard - hardSlack
        || (otherHard <= hard + hardSlack && otherCost < cost - slack(cost));
  }

  public boolean beats(Found other) {
    return other.beatenBy(hard, cost);
  }

  static double slack(double value) {
    return DRIFT * Math.abs(value);
  }
}
