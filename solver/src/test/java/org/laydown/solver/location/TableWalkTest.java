package org.laydown.solver.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Space;
import org.laydown.solver.fixtures.RandomSites;

class TableWalkTest {
  private static final double PENALTY = 64;

  @Test
  void gainsWhatThePlainScorerSaysAfterAnyMoves() {
    int exact = 0;
    int rounded = 0;
    for (int seed = 0; seed < 200; seed++) {
      int n = 2 + seed % 21;
      Problem problem = RandomSites.mixed(seed, n, n + seed % 5);
      Random random = new Random(seed);
      LocationLandscape landscape =
          new LocationLandscape(problem, ((Space.Locations) problem.space()).all(), 1);
      Steering steering = landscape.steering(PENALTY);
      Assignment layout = new Assignment(steering, landscape.start(random, false), random);
      double typical = 1 / steering.largestScale(12);
      Optional<TableWalk> made = TableWalk.of(steering, layout, typical, random, () -> false);
      if (made.isEmpty()) {
        continue;
      }
      TableWalk walk = made.get();
      exact += walk.rounds() ? 0 : 1;
      rounded += walk.rounds() ? 1 : 0;
      for (int round = 0; round < 3; round++) {
        int[] start = landscape.start(random, false);
        walk.restart(start);
        for (int step = 0; step < 60; step++) {
          walk.tabuStep(9);
        }
        walk.endTabu();
        Score before = problem.score(landscape.layout(start));
        Score after = problem.score(landscape.layout(walk.best()));
        double gain = before.cost() - after.cost() + PENALTY * (before.hard() - after.hard());
        double slack = typical * (walk.rounds() ? 1e-2 : 1e-9);
        assertThat(walk.gain()).as("seed %s", seed).isCloseTo(gain, within(slack));
        for (int f = 0; f < n; f++) {
          assertThat(landscape.candidates(f)).as("seed %s", seed).contains(walk.best()[f]);
        }
      }
    }
    assertThat(exact).isGreaterThan(50);
    assertThat(rounded).isGreaterThan(20);
  }
}
