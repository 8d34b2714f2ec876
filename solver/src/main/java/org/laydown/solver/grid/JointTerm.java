package org.laydown.solver.grid;

/**
 * A part of the score that is priced for a whole move, once the pairs have had their say. It keeps
 * what it needs to know of one thread's positions. A hard one is measured strictly, by its amount,
 * or elastically, by an area of cells like that of an overlap.
 */
interface JointTerm {
  /** The total where the facilities stand, whatever has moved since it was last asked. */
  double total(boolean strict);

  /** At most how much a move can take from the total. */
  double mostGain(Movers movers, double total);

  /**
   * How a move, whose facilities hover at their new spots, changes the total. It may stop as soon
   * as it knows that the change is no less than a limit, and return any such number.
   */
  double change(Movers movers, double total, boolean strict, double limit);

  /** Says that the move that was last priced has been made. */
  default void keep(Movers movers) {}

  /** The facilities of a move. */
  interface Movers {
    int size();

    int mover(int index);

    boolean moves(int facility);

    /** Whether one of them is marked. */
    default boolean anyOf(boolean[] marked) {
      for (int i = 0; i < size(); i++) {
        if (marked[mover(i)]) {
          return true;
        }
      }
      return false;
    }
  }
}
