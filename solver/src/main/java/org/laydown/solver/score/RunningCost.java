package org.laydown.solver.score;

/**
 * One thread's running total of a joint cost. It follows an array of placements, whose owner puts
 * the movers' new placements there before it asks, and the old ones back if the move is not made.
 */
public interface RunningCost {
  /** Takes note that any facility may have moved. */
  void reset();

  /** The amount after the last move that was made. */
  double total();

  /** At most how much a move can take from the matches that read this facility; may be infinite. */
  double mostGain(int facility);

  /** How the total would change with a move of the first {@code count} of these facilities. */
  double change(int[] movers, int count);

  /** Takes note that such a move has been made. */
  void keep(int[] movers, int count);

  /** A guess at the work of pricing a move of this facility, at about a nanosecond a step. */
  long work(int facility);

  /** Whether {@link #addAtEachLocation} does anything. */
  default boolean pricesEachLocation() {
    return false;
  }

  /**
   * Adds what the matches that read a facility would come to at each location, if nobody else
   * moved, times a weight. The amounts only steer, and need not be exact.
   */
  default void addAtEachLocation(int facility, double weight, double[] amounts) {}
}
