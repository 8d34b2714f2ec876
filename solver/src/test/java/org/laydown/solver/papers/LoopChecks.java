package org.laydown.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.papers.Transcript.Scored;

/** The sites and the statistics that the tests of the loops share. */
final class LoopChecks {
  private LoopChecks() {}

  /** Whole numbers so varied that no two layouts, and no two moves, cost the same. */
  static Matrix varied(long seed, int size) {
    Random random = new Random(seed);
    return Matrix.of(size, size, (i, j) -> i == j ? 0 : 1 + random.nextInt(1_000_000));
  }

  static Problem site(int facilities, int locations) {
    return RandomSites.empty(facilities, locations)
        .add(Term.travel("Travel", varied(1, facilities), varied(2, locations)))
        .build();
  }

  /** How many of these layouts have the first facility at each location. */
  static double[] counts(List<Scored> layouts, int locations) {
    double[] counts = new double[locations];
    layouts.forEach(layout -> counts[layout.genes()[0]]++);
    return counts;
  }

  /** Each location was taken in proportion to its weight, within four standard deviations. */
  static void assertDrawnBy(List<Scored> layouts, double[] weights, String when) {
    double[] counts = counts(layouts, weights.length);
    double total = Arrays.stream(weights).sum();
    assertThat(layouts).as(when).hasSizeGreaterThanOrEqualTo(1000);
    for (int p = 0; p < weights.length; p++) {
      double chance = weights[p] / total;
      double expected = layouts.size() * chance;
      assertThat(counts[p])
          .as("%s, location %d", when, p)
          .isCloseTo(expected, within(1 + 4 * Math.sqrt(expected * (1 - chance))));
    }
  }
}
