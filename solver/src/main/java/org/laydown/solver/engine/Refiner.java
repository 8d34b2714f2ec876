package org.laydown.solver.engine;

/**
 * Improves layouts that it is handed, a little at a time, on one thread of another search. It stops
 * with that search.
 */
public interface Refiner {
  /**
   * What an attempt ended on, which may be worse than its start.
   *
   * @param sweeps the work that it took
   */
  record Refined(int[] placements, long sweeps) {}

  /**
   * Makes one attempt.
   *
   * @param mate a layout to take parts from
   * @param sweeps about how much work to do; a sweep is eight priced moves for each facility
   */
  Refined refine(int[] start, int[] mate, int sweeps);
}
