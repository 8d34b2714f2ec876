package org.laydown.solver.papers;

import java.util.List;
import org.laydown.solver.api.Parameter;

/**
 * The MAX-MIN Ant System's iteration, which {@code mmas} and {@code mmas-ga} share. Only the best
 * ant lays pheromone, and every trail stays between two limits.
 */
final class MaxMinColony {
  static final Parameter ANTS = Parameters.ants(20);
  static final Parameter ALPHA = Parameters.alpha(3);
  static final Parameter BETA = Parameters.beta(3);
  static final Parameter PERSISTENCE =
      new Parameter(
          "rho", "Share of the pheromone that outlasts an iteration", 0.5, 0, 0.999, false);

  private final SearchContext context;
  private final double persistence;
  private final double most;
  private final double least;
  private final Trails trails;
  private final Colony colony;
  private final int[] order;

  MaxMinColony(SearchContext context) {
    this.context = context;
    persistence = context.number(PERSISTENCE);
    most = 1 / (1 - persistence);
    least = most * LowerLimit.share(context, context.number(ALPHA));
    trails = new Trails(context, most);
    colony = new Colony(context, trails, context.number(ALPHA), context.number(BETA));
    order = context.heuristic().busiestFirst();
  }

  /** Sends the ants out once, and returns their layouts. */
  List<Individual> iterate() {
    List<Individual> ants = colony.sendAll(context.count(ANTS), order);
    trails.evaporate(persistence);
    trails.deposit(Individual.best(ants), 1);
    trails.limit(least, most);
    return ants;
  }

  Trails trails() {
    return trails;
  }
}
