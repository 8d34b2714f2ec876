package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.api.Parameter;

/** opt-aiNet with local search and a shrinking network: algorithm 3 of Vu, Nguyen and Hoang. */
final class LoptAiNet extends PaperAlgorithm {
  private static final Parameter PRUNED =
      new Parameter(
          "pruned", "Worst cells that each iteration removes for good (Nr)", 1, 0, 1000, true);

  LoptAiNet() {
    super(
        "lopt-ainet",
        "Immune network with local search and pruning (Vu et al.).",
        ImmuneNetwork.POPULATION,
        ImmuneNetwork.CLONES,
        PRUNED,
        ImmuneNetwork.DECAY,
        ImmuneNetwork.GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    TwoOpt twoOpt = new TwoOpt(context);
    List<Individual> cells =
        context.fill(new ArrayList<>(), context.count(ImmuneNetwork.POPULATION));
    context.report(cells);
    for (int generation = 0; generation < context.count(ImmuneNetwork.GENERATIONS); generation++) {
      context.beginIteration();
      int size = cells.size();
      cells = ImmuneNetwork.survivors(context, cells);
      int survivors = cells.size();
      polishOne(context, twoOpt, cells);
      prune(cells, context.count(PRUNED));
      context.fill(cells, Math.max(survivors, size - context.count(PRUNED)));
      context.report(cells);
    }
  }

  /** Line 9: one of the survivors gets algorithm 1, a single pass over all exchanges. */
  static void polishOne(SearchContext context, TwoOpt twoOpt, List<Individual> cells) {
    int chosen = context.random().nextInt(cells.size());
    cells.set(chosen, twoOpt.polished(cells.get(chosen)));
  }

  /** Line 10: removes the worst cells, but never the best. */
  static void prune(List<Individual> cells, int count) {
    cells.sort(Individual.BEST_FIRST);
    cells.subList(Math.max(1, cells.size() - count), cells.size()).clear();
  }
}
