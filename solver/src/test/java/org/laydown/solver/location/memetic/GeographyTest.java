package org.laydown.solver.location.memetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.location.LocationSearchSpace;

class GeographyTest {
  private static final int N = 30;

  /** Six clusters of five locations on a line, and six teams of five that work closely together. */
  private static Problem teams() {
    Matrix metres = Matrix.of(N, N, (p, q) -> Math.abs(100 * (p / 5 - q / 5) + p % 5 - q % 5));
    Matrix trips = Matrix.of(N, N, (a, b) -> a / 5 == b / 5 ? 1000 : a / 5 + 1 == b / 5 ? 1 : 0);
    return RandomSites.empty(N, N).add(Term.travel("Travel", trips, metres)).build();
  }

  @Test
  void exchangesGiveLayoutsAndSomeMoveTwoWholeClusters() {
    Problem problem = teams();
    LocationSearchSpace searchSpace =
        new LocationSearchSpace(problem, ((Space.Locations) problem.space()).all(), 1);
    Geography geography = Geography.of(searchSpace.tables()).orElseThrow();
    int[] layout = IntStream.range(0, N).toArray();
    Random random = new Random(1);
    int whole = 0;
    for (int i = 0; i < 300; i++) {
      int[] exchanged = geography.exchanged(layout, random);
      assertThat(exchanged).containsExactlyInAnyOrder(layout).isNotEqualTo(layout);
      boolean together =
          IntStream.range(0, N).allMatch(f -> exchanged[f] / 5 == exchanged[f / 5 * 5] / 5);
      whole += together && IntStream.range(0, N).anyMatch(f -> exchanged[f] / 5 != f / 5) ? 1 : 0;
    }
    assertThat(whole).isGreaterThan(10);
  }

  @Test
  void sortsByKeysOfEitherSign() {
    double[] keys = {3, -1e9, 0, -0.5, 1e30, 0.25};
    assertThat(Geography.sorted(IntStream.range(0, keys.length).toArray(), p -> keys[p]))
        .containsExactly(1, 3, 2, 5, 0, 4);
  }
}
