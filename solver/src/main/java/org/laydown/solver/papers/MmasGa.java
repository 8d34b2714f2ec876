package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.api.Parameter;

/** MMAS-GA of Lam, Ning and Lam (2009): ants, not chance, supply the first generation. */
final class MmasGa extends PaperAlgorithm {
  private static final Parameter POPULATION = Parameters.population(20);

  MmasGa() {
    super(
        "mmas-ga",
        "Genetic algorithm whose first generation comes from the MAX-MIN Ant System (Lam et al.).",
        MaxMinColony.ANTS,
        MaxMinColony.ALPHA,
        MaxMinColony.BETA,
        MaxMinColony.PERSISTENCE,
        LowerLimit.P_BEST,
        POPULATION,
        GaOperators.CROSSOVER,
        GaOperators.MUTATION,
        GaOperators.GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    MaxMinColony colony = new MaxMinColony(context);
    List<Individual> population = new ArrayList<>();
    while (population.size() < context.count(POPULATION)) {
      population.add(Individual.best(colony.iterate()));
    }
    context.report(population);
    for (int generation = 0; generation < context.count(GaOperators.GENERATIONS); generation++) {
      context.beginIteration();
      population = GaOperators.nextGeneration(context, population);
      context.report(population);
    }
  }
}
