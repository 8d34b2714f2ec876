package org.laydown.solver.engine;

/** A layout as placement numbers, with the running score that it was offered with. */
public record ScoredLayout(int[] placements, double hard, double cost) {
  /** Whether a score is better than this one by more than rounding. */
  public boolean beatenBy(double otherHard, double otherCost) {
    double hardSlack = Tolerance.tie(hard);
    return otherHard < hard - hardSlack
        || (otherHard <= hard + hardSlack && otherCost < cost - Tolerance.tie(cost));
  }

  public boolean beats(ScoredLayout other) {
    return other.beatenBy(hard, cost);
  }
}
