package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.api.Parameter;

/** The genetic algorithm that Lam, Ning and Lam (2009) measure MMAS-GA against. */
final class Ga extends PaperAlgorithm {
  private static final Parameter POPULATION = Parameters.population(20);

  Ga() {
    super(
        "ga",
        "Genetic algorithm: roulette wheel, one-point crossover, repair (Lam et al.).",
        POPULATION,
        GaOperators.CROSSOVER,
        GaOperators.MUTATION,
        GaOperators.GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    List<Individual> population = context.fill(new ArrayList<>(), context.count(POPULATION));
    context.report(population);
    for (int generation = 0; generation < context.count(GaOperators.GENERATIONS); generation++) {
      context.beginIteration();
      population = GaOperators.nextGeneration(context, population);
      context.report(population);
    }
  }
}
