package org.laydown.solver.papers;

import java.util.List;

/** The Ant System, which Calis and Yuksel improve on and Vu et al. take as a rival. */
final class Aco extends PaperAlgorithm {
  Aco() {
    super(
        "aco",
        "Ant System: every ant lays pheromone, and there is no local search (a rival in Vu et al.).",
        AntSystem.parameters());
  }

  @Override
  void attempt(SearchContext context) {
    AntSystem colony = new AntSystem(context);
    for (int generation = 0; generation < context.count(AntSystem.GENERATIONS); generation++) {
      context.beginIteration();
      List<Individual> ants = colony.sendAnts();
      colony.learnFrom(ants);
      context.report(ants);
    }
  }
}
