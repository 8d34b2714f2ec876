package org.laydown.solver.location.memetic;

/**
 * How a child is improved. Which is best depends on the site: flows of very different sizes favour
 * many quick descents, distances on a plane favour annealing, and shapeless data favour tabu
 * search.
 */
enum LocalSearchMethod {
  DESCENT(7, 3),
  ANNEALING(2, 1.5),
  TABU(3, 1.5);

  private static final double UNIFORMITY_FOR_ANNEALING = 0.17;
  private static final double UNIFORMITY_FOR_TABU = 0.36;

  /** Descent and annealing stand in for each other well. Tabu search and they do not. */
  private static final double RUNNER_UP = 0.6;

  private static final double UNSUITED = 0.2;

  private static final double GROWTH = 1.4;
  private static final int LARGEST_POPULATION = 80;

  private final double firstPopulation;
  private final double childrenAPair;

  LocalSearchMethod(double firstPopulation, double childrenAPair) {
    this.firstPopulation = firstPopulation;
    this.childrenAPair = childrenAPair;
  }

  /** The method that is likely to do best, going by the prices at a local optimum alone. */
  static LocalSearchMethod favourite(SwapStatistics statistics) {
    if (statistics.uniformity() < UNIFORMITY_FOR_ANNEALING) {
      return DESCENT;
    }
    return statistics.uniformity() < UNIFORMITY_FOR_TABU ? ANNEALING : TABU;
  }

  /** How far to trust this method before it has shown anything: 1 for the favourite. */
  double promise(SwapStatistics statistics) {
    LocalSearchMethod favourite = favourite(statistics);
    if (this == favourite) {
      return 1;
    }
    return this == TABU || favourite == TABU ? UNSUITED : RUNNER_UP;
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
