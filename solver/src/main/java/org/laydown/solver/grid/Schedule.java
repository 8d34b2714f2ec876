package org.laydown.solver.grid;

/**
 * A way to cool the layout that is loaded. Heat runs from 1, where it melts, to 0, where it is
 * frozen.
 */
interface Schedule {
  /** Makes one sweep, or a few, and tells how many. */
  double sweep(double heat);

  /** Adapts to the sweeps since it was last asked, in which each layout had so many. */
  default void adapt(int sweeps) {}

  /** The number that lies a share of the way from one to another, on a logarithmic scale. */
  static double between(double from, double to, double share) {
    return from * StrictMath.pow(to / from, share);
  }
}
