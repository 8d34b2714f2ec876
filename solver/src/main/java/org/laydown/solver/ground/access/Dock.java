package org.laydown.solver.ground.access;

import org.laydown.solver.api.Point;

/**
 * A place for the disc's centre, and how it lies among the fixed barriers.
 *
 * @param face its {@link Loops face} among those alone
 * @param flips the ranks from which on, in turn, the way from a corner to the root of its tree does
 *     and does not cross the ray from this place an odd number of times; in no order
 */
record Dock(double x, double y, long face, int[] flips) {
  /** Whether the ray crosses the way from a corner to its root an odd number of times. */
  boolean crossesWayFrom(int rank) {
    boolean odd = false;
    for (int flip : flips) {
      odd ^= flip <= rank;
    }
    return odd;
  }

  Point point() {
    return new Point(x, y);
  }
}
