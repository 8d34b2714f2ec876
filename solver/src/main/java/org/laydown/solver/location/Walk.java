package org.laydown.solver.location;

/**
 * A layout that local search moves about by swaps, and the best one that it has passed. Its prices
 * only steer: whoever keeps a layout scores it anew.
 */
public interface Walk {
  /** Goes to a layout, and forgets the best one. If the run stops meanwhile, it may not arrive. */
  void restart(int[] placements);

  /** The layout of least value since the restart. */
  int[] best();

  /** The work done so far, in steps of about a nanosecond. It depends on no clock. */
  long work();
}
