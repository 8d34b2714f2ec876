package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.api.Parameter;

/** The clonal selection algorithm that Wang, Deshpande and Dadi start from (section II.A). */
final class Csa extends PaperAlgorithm {
  private static final Parameter SELECTED =
      Parameters.count("selected", "Best layouts that are cloned (N)", 30);
  private static final Parameter CLONES =
      new Parameter("clones", "Clones in a generation, of all the selected", 300, 1, 1e6, true);
  private static final Parameter DECAY = Parameters.mutationDecay(10);

  Csa() {
    super(
        "csa",
        "Clonal selection with inverse and pairwise mutation (Wang et al.).",
        Repertoire.POPULATION,
        SELECTED,
        CLONES,
        DECAY,
        Repertoire.EDITING,
        Repertoire.GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    List<Individual> antibodies =
        context.fill(new ArrayList<>(), context.count(Repertoire.POPULATION));
    int selected = Math.min(context.count(SELECTED), antibodies.size());
    context.report(antibodies);
    for (int generation = 0; generation < context.count(Repertoire.GENERATIONS); generation++) {
      context.beginIteration();
      antibodies.sort(Individual.BEST_FIRST);
      double[] affinity = Fitness.normalised(antibodies);
      int[] clones = Repertoire.clones(antibodies.subList(0, selected), context.count(CLONES));
      for (int i = 0; i < selected; i++) {
        Individual parent = antibodies.get(i);
        int strength = context.mutation().strength(context.number(DECAY), affinity[i]);
        for (int clone = 0; clone < clones[i]; clone++) {
          antibodies.set(i, antibodies.get(i).orBetter(mature(context, parent, strength)));
        }
      }
      Repertoire.edit(context, antibodies);
      context.report(antibodies);
    }
  }

  /** Inverse mutation, or pairwise interchange if that brings no gain. */
  private static Individual mature(SearchContext context, Individual parent, int strength) {
    Individual inverted = context.evaluate(context.mutation().inverted(parent.genes(), strength));
    return inverted.beats(parent)
        ? inverted
        : context.evaluate(context.mutation().interchanged(parent.genes(), strength));
  }
}
