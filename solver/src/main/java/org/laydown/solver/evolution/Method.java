package org.laydown.solver.evolution;

/**
 * How a child is improved. Which is best depends on the site: flows of very different sizes favour
 * many quick descents, distances on a plane favour annealing, and shapeless data favour tabu
 * search.
 */
enum Method {
  DESCENT(7, 3),
  ANNEALING(4, 1.5),
  TABU(3, 1.5);

  private static final double GROWTH = 1.4;
  private static final int LARGEST_POPULATION = 80;

  private final double firstPopulation;
  private final double childrenAPair;

  Method(double firstPopulation, double childrenAPair) {
    this.firstPopulation = firstPopulation;
    this.childrenAPair = childrenAPair;
  }

  /** Whether this is likely to do well, going by the look of a site's prices alone. */
  boolean suits(Prices prices) {
    return (this == TABU) == prices.shapeless();
  }

  /** How many layouts an epoch keeps. */
  int population(int epoch) {
    return (int)
        Math.min(LARGEST_POPULATION, Math.round(firstPopulation * Math.pow(GROWTH, epoch)));
  }

  /** How many children an epoch breeds. */
  int children(int epoch) {
    return (int) (childrenAPair * population(epoch) * population(epoch));
  }
}
