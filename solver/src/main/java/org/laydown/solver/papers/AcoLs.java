package org.laydown.solver.papers;

import java.util.List;

/** The Ant System with the local search of lopt-aiNet: the rival in table XI of Vu et al. */
final class AcoLs extends PaperAlgorithm {
  AcoLs() {
    super(
        "aco-ls",
        "Ant System whose best ant gets one pass of 2-opt (a rival in Vu et al.).",
        AntSystem.parameters());
  }

  @Override
  void attempt(SearchContext context) {
    AntSystem colony = new AntSystem(context);
    TwoOpt twoOpt = new TwoOpt(context);
    for (int generation = 0; generation < context.count(AntSystem.GENERATIONS); generation++) {
      context.beginIteration();
      List<Individual> ants = colony.sendAnts();
      ants.sort(Individual.BEST_FIRST);
      ants.set(0, twoOpt.polished(ants.get(0)));
      colony.learnFrom(ants);
      context.report(ants);
    }
  }
}
