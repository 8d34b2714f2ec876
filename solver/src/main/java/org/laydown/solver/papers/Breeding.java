package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Parameter;

/**
 * The genetic operators of Lam et al. (tables 5 to 7), which {@code ga} and {@code mmas-ga} share.
 */
final class Breeding {
  static final Parameter GENERATIONS = Parameters.generations(100);
  static final Parameter CROSSOVER =
      Parameters.share("crossover", "Chance that two parents are crossed", 0.9);
  static final Parameter MUTATION =
      Parameters.share("mutation", "Chance that a child has one facility moved", 0.01);

  private Breeding() {}

  /** Roulette-wheel selection, single-point crossover, mutation and repair. No elite is kept. */
  static List<Individual> nextGeneration(Lab lab, List<Individual> parents) {
    RandomGenerator random = lab.random();
    int[] movable = lab.movable();
    double[] fitness = Fitness.of(parents);
    List<Individual> children = new ArrayList<>();
    while (children.size() < parents.size()) {
      int[] mother = parents.get(Chance.spin(fitness, fitness.length, random)).genes();
      int[] father = parents.get(Chance.spin(fitness, fitness.length, random)).genes();
      boolean crossed = movable.length > 1 && random.nextDouble() < lab.number(CROSSOVER);
      int point = crossed ? movable[random.nextInt(1, movable.length)] : mother.length;
      children.add(child(lab, mother, father, point));
      if (children.size() < parents.size()) {
        children.add(child(lab, father, mother, point));
      }
    }
    return children;
  }

  private static Individual child(Lab lab, int[] left, int[] right, int point) {
    int[] genes = right.clone();
    System.arraycopy(left, 0, genes, 0, point);
    if (lab.random().nextDouble() < lab.number(MUTATION)) {
      int facility = Chance.pick(lab.movable(), lab.random());
      genes[facility] = Chance.pick(lab.search().candidates(facility), lab.random());
    }
    return lab.evaluate(genes);
  }
}
