package org.laydown.solver.api;

/**
 * A layout that an algorithm changes in place, with a running score that steers the search. Each
 * facility always stands on one of its candidates, and no two have the same number on locations.
 * Laydown implements this interface and may add to it.
 */
public interface WorkingLayout {
  /** The number of a facility's placement. */
  int placement(int facility);

  /** A copy of all placement numbers. */
  int[] placements();

  /** Takes these placements. Those that are no candidates, or that collide, are repaired. */
  void set(int[] placements);

  /** The sum of the soft terms. */
  double cost();

  /** The sum of the hard terms. */
  double hard();

  /**
   * What to minimise: the cost, plus a steep penalty for broken constraints. It may be negative.
   */
  double value();

  /** How {@link #move} would change {@link #value}; infinite if that move is not allowed. */
  double price(int facility, int placement);

  /**
   * The same if it is below the limit, and otherwise any figure that is not. This is much faster
   * where dear rules, such as a way in, need not be asked about a move that cannot pay.
   */
  default double price(int facility, int placement, double limit) {
    return price(facility, placement);
  }

  /** Makes a move whose price is finite. A facility that stands there changes places with it. */
  void move(int facility, int placement);
}
