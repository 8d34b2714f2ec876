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
  void attempt(Lab lab) {
    List<Individual> cells = new ArrayList<>();
    for (int generation = 0; generation < lab.count(ImmuneNetwork.GENERATIONS); generation++) {
      lab.beginIteration();
      lab.fill(cells, lab.count(ImmuneNetwork.POPULATION));
      cells = ImmuneNetwork.survivors(lab, cells);
    }
  }
}
