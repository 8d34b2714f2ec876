package org.laydown.solver.location.moves;

/** A local search that descends and anneals. */
public interface SweepSearch extends LocalSearch {
  /**
   * Gives every swap a chance, by Metropolis' rule. At temperature 0 only gains are taken, and a
   * sweep that gives 0 has proved a local optimum.
   *
   * @return how many moves were made that changed the value
   */
  int sweep(double temperature);
}
