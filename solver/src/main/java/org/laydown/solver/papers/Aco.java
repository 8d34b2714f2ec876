package org.laydown.solver.papers;

import java.util.List;
import org.laydown.solver.api.Parameter;

/** The plain Ant System, which Calis and Yuksel improve on and Vu et al. take as a rival. */
final class Aco extends PaperAlgorithm {
  /** The customary "very little" first level: a hundredth of what one ant lays. */
  private static final double FIRST_LEVEL = 0.01;

  private static final Parameter ANTS = Parameters.ants(10);
  private static final Parameter ALPHA = Parameters.alpha(1);
  private static final Parameter BETA = Parameters.beta(2);
  private static final Parameter EVAPORATION = Parameters.evaporation(0.1);
  private static final Parameter GENERATIONS = Parameters.generations(1000);

  Aco() {
    super(
        "aco",
        "Ant System: every ant lays pheromone, and there is no local search (a rival in Vu et al.).",
        ANTS,
        ALPHA,
        BETA,
        EVAPORATION,
        GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    Trails trails = new Trails(context, FIRST_LEVEL);
    Colony colony = new Colony(context, trails, context.number(ALPHA), context.number(BETA));
    int[] order = context.heuristic().busiestFirst();
    for (int generation = 0; generation < context.count(GENERATIONS); generation++) {
      context.beginIteration();
      List<Individual> ants = colony.sendAll(context.count(ANTS), order);
      trails.evaporate(1 - context.number(EVAPORATION));
      ants.forEach(ant -> trails.deposit(ant, 1));
    }
  }
}
