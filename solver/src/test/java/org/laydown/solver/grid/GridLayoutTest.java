package org.laydown.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.geometry.GridTerms;
import org.laydown.solver.kind.SiteKind;

class GridLayoutTest {
  @ParameterizedTest
  @CsvSource({"40, 5, 3", "40, 6, 7", "2, 70, 20", "1, 4, 300"})
  void agreesWithThePlainScorerAfterAnyMoves(int sites, int facilities, int cells) {
    for (int seed = 0; seed < sites; seed++) {
      Problem problem = SmallGrids.random(seed, facilities, cells);
      SearchSpace searchSpace = SiteKind.of(problem).searchSpace(Settings.DEFAULTS.threads());
      RandomGenerator random = new SplittableRandom(seed);
      WorkingLayout layout = searchSpace.newLayout(searchSpace.start(random, true), random);
      for (int step = 0; step < 100; step++) {
        int f = random.nextInt(facilities);
        int[] candidates = searchSpace.candidates(f);
        int to =
            random.nextBoolean()
                ? candidates[random.nextInt(candidates.length)]
                : layout.placement(random.nextInt(facilities)) + random.nextInt(2);
        double expected = layout.value() + layout.price(f, to);
        if (Double.isFinite(expected)) {
          layout.move(f, to);
          assertThat(layout.placement(f)).isEqualTo(to);
          assertThat(layout.value()).isCloseTo(expected, within(1e-6));
        }
        Score plain = problem.score(searchSpace.layout(layout.placements()));
        assertThat(layout.hard()).isEqualTo(plain.hard());
        assertThat(layout.cost()).isCloseTo(plain.cost(), within(1e-8));
      }
    }
  }

  @Test
  void repairsAnyNumbersAndThenLeavesThemAlone() {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = SmallGrids.random(seed, 12, 14);
      SearchSpace searchSpace = SiteKind.of(problem).searchSpace(Settings.DEFAULTS.threads());
      RandomGenerator random = new SplittableRandom(seed);
      int[] numbers =
          seed % 2 == 0
              ? new int[12]
              : random.ints(12, -50, 3 * searchSpace.placements()).toArray();
      WorkingLayout layout = searchSpace.newLayout(numbers, random);

      int[] repaired = layout.placements();
      for (int f = 0; f < repaired.length; f++) {
        assertThat(searchSpace.candidates(f)).contains(repaired[f]);
      }
      assertThat(problem.matches(GridTerms.noOverlap(problem), searchSpace.layout(repaired)))
          .isEmpty();
      layout.set(repaired);
      assertThat(layout.placements()).isEqualTo(repaired);
    }
  }
}
