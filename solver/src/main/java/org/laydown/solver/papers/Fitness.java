package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.List;

/** The papers' 1 / cost, made safe for costs that are zero or negative. */
final class Fitness {
  private Fitness() {}

  /**
   * {@code best / value} if the best is positive. Otherwise both are first shifted so that the best
   * stands at its own magnitude, or at 1 if it is 0. For any value from the best up, the ratio lies
   * in (0, 1].
   */
  static double ratio(double best, double value) {
    double scale = best == 0 ? 1 : Math.abs(best);
    return scale / (scale + (value - best));
  }

  /** Each one's ratio to the best of them. */
  static double[] of(List<Individual> all) {
    double best = Individual.best(all).value();
    return all.stream().mapToDouble(one -> ratio(best, one.value())).toArray();
  }

  /** Fitness stretched so that the worst has 0 and the best 1; all have 1 if they are equal. */
  static double[] normalised(List<Individual> all) {
    double[] fitness = of(all);
    double least = Arrays.stream(fitness).min().orElseThrow();
    return Arrays.stream(fitness).map(f -> least == 1 ? 1 : (f - least) / (1 - least)).toArray();
  }
}
