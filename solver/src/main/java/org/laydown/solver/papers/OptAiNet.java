package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;

/** The artificial immune network opt-aiNet: algorithm 2 of Vu, Nguyen and Hoang. */
final class OptAiNet extends PaperAlgorithm {
  OptAiNet() {
    super(
        "opt-ainet",
        "Immune network: cloning, hypermutation and fresh cells (Vu et al.).",
        ImmuneNetwork.POPULATION,
        ImmuneNetwork.CLONES,
        ImmuneNetwork.DECAY,
        ImmuneNetwork.GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    List<Individual> cells =
        context.fill(new ArrayList<>(), context.count(ImmuneNetwork.POPULATION));
    context.report(cells);
    for (int generation = 0; generation < context.count(ImmuneNetwork.GENERATIONS); generation++) {
      context.beginIteration();
      cells = ImmuneNetwork.survivors(context, cells);
      context.fill(cells, context.count(ImmuneNetwork.POPULATION));
      context.report(cells);
    }
  }
}
