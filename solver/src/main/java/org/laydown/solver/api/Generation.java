package org.laydown.solver.api;

/**
 * The feasible members of a population at one step: a point of convergence by generation. The costs
 * are the search's running ones, whose last digits may differ from the plain scorer's.
 *
 * @param number counted within the attempt; 0 is a population that no iteration has changed yet
 * @param best the lowest cost in this generation, which may be above that of an earlier one
 * @param mean the mean cost
 */
public record Generation(long number, double best, double mean) {}
