package org.laydown.solver.papers;

import java.util.List;
import org.laydown.solver.api.Parameter;

/**
 * The elitist Ant System's colony and trail update, which {@code aco} and {@code aco-ls} share.
 * Trails start at the level that a settled colony keeps up, so that the first ants do not decide
 * everything, and none fades below a lower limit.
 */
final class AntSystem {
  static final Parameter GENERATIONS = Parameters.generations(1000);
  private static final Parameter ANTS = Parameters.ants(10);
  private static final Parameter ALPHA = Parameters.alpha(1);
  private static final Parameter BETA = Parameters.beta(2);
  private static final Parameter EVAPORATION = Parameters.evaporation(0.1);
  private static final Parameter ELITE =
      new Parameter("elite", "Elitist ants, which mark the best layout so far", 10, 0, 1000, true);

  private final SearchContext context;
  private final double least;
  private final Trails trails;
  private final Colony colony;
  private final int[] order;
  private Individual best = Individual.NONE;

  AntSystem(SearchContext context) {
    this.context = context;
    // Without evaporation, trails grow for as long as the attempt lasts.
    double lifetime = Math.min(1 / context.number(EVAPORATION), context.count(GENERATIONS));
    double settled = (context.count(ANTS) + context.count(ELITE)) * lifetime;
    least = settled * LowerLimit.share(context, context.number(ALPHA));
    trails = new Trails(context, settled);
    colony = new Colony(context, trails, context.number(ALPHA), context.number(BETA));
    order = context.heuristic().busiestFirst();
  }

  static Parameter[] parameters() {
    return new Parameter[] {ANTS, ALPHA, BETA, EVAPORATION, ELITE, LowerLimit.P_BEST, GENERATIONS};
  }

  /** One iteration's layouts. */
  List<Individual> sendAnts() {
    return colony.sendAll(context.count(ANTS), order);
  }

  /** Trails evaporate, each ant lays 1 / its cost, and elitist ants mark the best layout so far. */
  void learnFrom(List<Individual> ants) {
    best = best.orBetter(Individual.best(ants));
    trails.measureBy(best);
    trails.evaporate(1 - context.number(EVAPORATION));
    ants.forEach(ant -> trails.deposit(ant, 1));
    trails.deposit(best, context.count(ELITE));
    trails.limit(least, Double.POSITIVE_INFINITY);
  }
}
