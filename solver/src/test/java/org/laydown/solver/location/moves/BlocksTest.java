package org.laydown.solver.location.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Space;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.location.LocationSearchSpace;

class BlocksTest {
  private static final double PENALTY = 64;

  @Test
  void aBlockChangesTheWholeLayoutsValueByWhatItExpects() {
    int moved = 0;
    for (int seed = 0; seed < 100; seed++) {
      int n = seed % 10 == 0 ? 150 : 6 + seed % 30;
      Problem problem = RandomSites.mixed(seed, n, n + seed % 7);
      LocationSearchSpace searchSpace =
          new LocationSearchSpace(problem, ((Space.Locations) problem.space()).all(), 1);
      PenalisedObjective objective = searchSpace.objective(PENALTY);
      Optional<Blocks> exact = Blocks.of(objective, 0);
      if (exact.isPresent()) {
        Random random = new Random(seed);
        int[] before = searchSpace.start(random, false);
        int[] locations =
            random
                .ints(0, searchSpace.placements())
                .distinct()
                .limit(1 + random.nextInt(n))
                .toArray();
        Blocks.Block block = exact.get().cut(before, locations, seed);
        block.search().sweep(0.01 * objective.largestPrice());
        block.search().sweep(0);
        int[] after = before.clone();
        block.write(after);
        Score from = problem.score(searchSpace.layout(before));
        Score to = problem.score(searchSpace.layout(after));
        assertThat(block.search().change())
            .as("seed %s", seed)
            .isCloseTo(
                to.cost() - from.cost() + PENALTY * (to.hard() - from.hard()),
                within(1e-9 * objective.largestPrice()));
        assertThat(after).doesNotHaveDuplicates();
        for (int f = 0; f < n; f++) {
          assertThat(searchSpace.candidates(f)).contains(after[f]);
        }
        moved += Arrays.equals(before, after) ? 0 : 1;
      }
    }
    assertThat(moved).isGreaterThan(30);
  }
}
