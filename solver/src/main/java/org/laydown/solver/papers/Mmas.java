package org.laydown.solver.papers;

import org.laydown.solver.api.Parameter;

/** The MAX-MIN Ant System as Lam, Ning and Lam (2009) apply it, without local search. */
final class Mmas extends PaperAlgorithm {
  private static final Parameter GENERATIONS = Parameters.generations(100);

  Mmas() {
    super(
        "mmas",
        "MAX-MIN Ant System: only the best ant lays pheromone, within limits (Lam et al.).",
        MaxMinColony.ANTS,
        MaxMinColony.ALPHA,
        MaxMinColony.BETA,
        MaxMinColony.PERSISTENCE,
        LowerLimit.P_BEST,
        GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    MaxMinColony colony = new MaxMinColony(context);
    for (int generation = 0; generation < context.count(GENERATIONS); generation++) {
      context.beginIteration();
      context.report(colony.iterate());
    }
  }
}
