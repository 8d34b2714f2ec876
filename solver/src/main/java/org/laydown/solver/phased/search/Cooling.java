package org.laydown.solver.phased.search;

/**
 * How to anneal.
 *
 * @param heat from 0, which keeps the arrangement, to 1, which melts it
 * @param first the first phase that may change
 * @param last the last phase that may change
 */
record Cooling(double heat, int sweeps, int first, int last) {
  /** The number that lies a share of the way from one to another, on a logarithmic scale. */
  static double between(double from, double to, double share) {
    return from * StrictMath.pow(to / from, share);
  }
}
