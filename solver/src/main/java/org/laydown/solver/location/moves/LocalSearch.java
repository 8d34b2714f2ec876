package org.laydown.solver.location.moves;

/**
 * A local search by swaps, and the best layout that it has passed. Its prices may be rounded, so a
 * layout is scored again before it is kept.
 */
public interface LocalSearch {
  /** Goes to a layout, and forgets the best one. If the run stops meanwhile, it may not arrive. */
  void restart(int[] placements);

  /** The layout of least value since the restart. */
  int[] best();

  /** The work done so far, in steps of about a nanosecond. It depends on no clock. */
  long work();
}
