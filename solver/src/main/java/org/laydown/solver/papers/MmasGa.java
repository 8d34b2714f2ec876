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
        POPULATION,
        Breeding.CROSSOVER,
        Breeding.MUTATION,
        Breeding.GENERATIONS);
  }

  @Override
  void attempt(Lab lab) {
    MaxMinColony colony = new MaxMinColony(lab);
    List<Individual> population = new ArrayList<>();
    while (population.size() < lab.count(POPULATION)) {
      population.add(colony.iterate());
    }
    for (int generation = 0; generation < lab.count(Breeding.GENERATIONS); generation++) {
      lab.beginIteration();
      population = Breeding.nextGeneration(lab, population);
    }
  }
}
