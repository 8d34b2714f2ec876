package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.engine.RandomChoice;

/**
 * The genetic operators of Lam et al. (tables 5 to 7), which {@code ga} and {@code mmas-ga} share.
 */
final class GaOperators {
  static final Parameter GENERATIONS = Parameters.generations(100);
  static final Parameter CROSSOVER =
      Parameters.share("crossover", "Chance that two parents are crossed", 0.9);
  static final Parameter MUTATION =
      Parameters.share("mutation", "Chance that a child has one facility moved", 0.01);

  private GaOperators() {}

  /** Roulette-wheel selection, single-point crossover, mutation and repair. No elite is kept. */
  static List<Individual> nextGeneration(SearchContext context, List<Individual> parents) {
    RandomGenerator random = context.random();
    int[] movable = context.movable();
    double[] fitness = Fitness.of(parents);
    List<Individual> children = new ArrayList<>();
    while (children.size() < parents.size()) {
      int[] mother = parents.get(RandomChoice.spin(fitness, fitness.length, random)).genes();
      int[] father = parents.get(RandomChoice.spin(fitness, fitness.length, random)).genes();
      boolean crossed = movable.length > 1 && random.nextDouble() < context.number(CROSSOVER);
      int point = crossed ? movable[random.nextInt(1, movable.length)] : mother.length;
      children.add(child(context, mother, father, point));
      if (children.size() < parents.size()) {
        children.add(child(context, father, mother, point));
      }
    }
    return children;
  }

  private static Individual child(SearchContext context, int[] left, int[] right, int point) {
    int[] genes = right.clone();
    System.arraycopy(left, 0, genes, 0, point);
    if (context.random().nextDouble() < context.number(MUTATION)) {
      int facility = RandomChoice.pick(context.movable(), context.random());
      genes[facility] = RandomChoice.pick(context.search().candidates(facility), context.random());
    }
    return context.evaluate(genes);
  }
}
