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
        Breeding.CROSSOVER,
        Breeding.MUTATION,
        Breeding.GENERATIONS);
  }

  @Override
  void attempt(Lab lab) {
    List<Individual> population = lab.fill(new ArrayList<>(), lab.count(POPULATION));
    for (int generation = 0; generation < lab.count(Breeding.GENERATIONS); generation++) {
      lab.beginIteration();
      population = Breeding.nextGeneration(lab, population);
    }
  }
}
