package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.List;
import org.laydown.solver.api.Parameter;

/** The steps that Wang et al.'s two kinds of clonal selection share. */
final class Repertoire {
  static final Parameter POPULATION = Parameters.population(150);
  static final Parameter EDITING =
      Parameters.share("editing", "Share of the population that random layouts replace", 0.1);
  static final Parameter GENERATIONS = Parameters.generations(500);

  private Repertoire() {}

  /** Shares out exactly this many clones among the selected, in proportion to their affinity. */
  static int[] clones(List<Individual> selected, int total) {
    double[] affinity = Fitness.of(selected);
    double sum = Arrays.stream(affinity).sum();
    int[] clones = new int[affinity.length];
    double due = 0;
    int given = 0;
    for (int i = 0; i < clones.length; i++) {
      due += total * affinity[i] / sum;
      clones[i] = (int) Math.round(due) - given;
      given += clones[i];
    }
    return clones;
  }

  /** Receptor editing: random layouts replace the worst, but never the best. */
  static void edit(SearchContext context, List<Individual> antibodies) {
    int size = antibodies.size();
    int replaced = (int) Math.round(context.number(EDITING) * size);
    antibodies.sort(Individual.BEST_FIRST);
    antibodies.subList(Math.max(1, size - replaced), size).clear();
    context.fill(antibodies, size);
  }
}
