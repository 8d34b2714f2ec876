package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.solver.engine.RandomChoice;

/** Adaptive clonal selection of Wang, Deshpande and Dadi, which sets its own rho and N. */
final class Acs extends PaperAlgorithm {
  /**
   * What adapts. Rho is kept between 1 / population and population, and N within the population;
   * the paper's rules alone would let both run away.
   *
   * @param rho how fast mutation weakens as affinity rises
   * @param selected N, before rounding
   */
  record Strategy(double rho, double selected) {
    static final Strategy FIRST = new Strategy(1, 1);
    private static final double FACTOR = 1.3;

    int parents() {
      return (int) Math.round(selected);
    }

    /** Equation 2, and the one-fifth rule of equation 4. There is a clone for each antibody. */
    Strategy adapted(int successes, int population, double gaussian) {
      double next = rho * Math.pow(FACTOR, Integer.signum(population - 5 * successes));
      return new Strategy(
          Math.max(1.0 / population, Math.min(population, next)),
          Math.max(1, Math.min(population, selected + rho * gaussian)));
    }
  }

  Acs() {
    super(
        "acs",
        "Adaptive clonal selection, which tunes its own mutation and selection (Wang et al.).",
        Repertoire.POPULATION,
        Repertoire.EDITING,
        Repertoire.GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    List<Individual> antibodies =
        context.fill(new ArrayList<>(), context.count(Repertoire.POPULATION));
    Strategy strategy = Strategy.FIRST;
    context.report(antibodies);
    for (int generation = 0; generation < context.count(Repertoire.GENERATIONS); generation++) {
      context.beginIteration();
      context.search().report("rho", "How fast mutation weakens as affinity rises", strategy.rho());
      context.search().report("N", "Layouts selected for cloning", strategy.parents());
      int successes = proliferate(context, antibodies, strategy);
      Repertoire.edit(context, antibodies);
      context.report(antibodies);
      strategy = strategy.adapted(successes, antibodies.size(), context.random().nextGaussian());
    }
  }

  /** Steps 3 to 6: selects, clones and mutates. Returns how many clones beat their parent. */
  static int proliferate(SearchContext context, List<Individual> antibodies, Strategy strategy) {
    double[] wheel = Fitness.of(antibodies);
    double[] affinity = Fitness.normalised(antibodies);
    int[] chosen = new int[strategy.parents()];
    for (int i = 0; i < chosen.length; i++) {
      context.checkpoint();
      chosen[i] = RandomChoice.spin(wheel, wheel.length, context.random());
    }
    List<Individual> parents = Arrays.stream(chosen).mapToObj(antibodies::get).toList();
    int[] clones = Repertoire.clones(parents, antibodies.size());
    int successes = 0;
    for (int i = 0; i < chosen.length; i++) {
      Individual parent = parents.get(i);
      int strength = context.mutation().strength(strategy.rho(), affinity[chosen[i]]);
      for (int clone = 0; clone < clones[i]; clone++) {
        Individual mutant = context.evaluate(context.mutation().replaced(parent.genes(), strength));
        successes += mutant.beats(parent) ? 1 : 0;
        antibodies.set(chosen[i], antibodies.get(chosen[i]).orBetter(mutant));
      }
    }
    return successes;
  }
}
