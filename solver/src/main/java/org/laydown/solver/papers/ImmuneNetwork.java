package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.api.Parameter;

/** Lines 4 to 8 of Vu et al.'s algorithms 2 and 3, which both kinds of aiNet share. */
final class ImmuneNetwork {
  static final Parameter POPULATION = Parameters.population(200);
  static final Parameter CLONES =
      Parameters.count("clones", "Clones of each cell, and cells that survive (Nc)", 10);
  static final Parameter DECAY = Parameters.mutationDecay(5);
  static final Parameter GENERATIONS = Parameters.generations(100);

  private ImmuneNetwork() {}

  /**
   * Clones each cell, mutates the clones the more the worse their parent is, and lets the best of
   * each family stand for it. Returns the Nc fittest of those, best first.
   */
  static List<Individual> survivors(SearchContext context, List<Individual> cells) {
    int clones = context.count(CLONES);
    double[] affinity = Fitness.normalised(cells);
    List<Individual> matured = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Individual best = cells.get(i);
      int strength = context.mutation().strength(context.number(DECAY), affinity[i]);
      for (int clone = 0; clone < clones; clone++) {
        best =
            best.orBetter(
                context.evaluate(context.mutation().replaced(cells.get(i).genes(), strength)));
      }
      matured.add(best);
    }
    matured.sort(Individual.BEST_FIRST);
    return new ArrayList<>(matured.subList(0, Math.min(clones, matured.size())));
  }
}
