package org.laydown.solver.papers;

import java.util.Arrays;
import org.laydown.solver.api.Parameter;

/**
 * The lowest trail level, which keeps a colony from building one layout over and over. When the
 * best layout's trails are at the top and all others at this limit, an ant that goes by pheromone
 * alone repeats that layout with about the chance p_best.
 */
final class LowerLimit {
  static final Parameter P_BEST =
      Parameters.share(
          "p_best", "Chance that a settled colony repeats its best; 1 lifts the lower limit", 0.3);

  private LowerLimit() {}

  /** The limit as a share of the top level. Ants see levels to the power alpha, hence that root. */
  static double share(SearchContext context, double alpha) {
    int[] movable = context.movable();
    int widest = context.encoding().widestChoice();
    double options =
        Arrays.stream(movable)
            .map(f -> Math.min(widest, context.search().candidates(f).length))
            .average()
            .orElseThrow();
    // On average, half of a facility's options are still free when its turn comes.
    double rivals = Math.max(1, options / 2 - 1);
    double eachChoice = Math.pow(context.number(P_BEST), 1.0 / movable.length);
    double odds = (1 - eachChoice) / (rivals * eachChoice);
    return odds >= 1 ? 1 : Math.pow(odds, 1 / alpha);
  }
}
