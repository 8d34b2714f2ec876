package org.laydown.solver.location.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Space;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.tables.Twins;

class TabuSearchTest {
  private static final double PENALTY = 64;

  @Test
  void takesThePlainScorersBestSwapAfterAnyMoves() {
    int exact = 0;
    int rounded = 0;
    for (int seed = 0; seed < 200; seed++) {
      int n = 2 + seed % 21;
      Problem problem = RandomSites.mixed(seed, n, n + seed % 5);
      Random random = new Random(seed);
      LocationSearchSpace searchSpace =
          new LocationSearchSpace(problem, ((Space.Locations) problem.space()).all(), 1);
      PenalisedObjective objective = searchSpace.objective(PENALTY);
      Assignment layout = new Assignment(objective, searchSpace.start(random, false), random);
      double typical = 1 / objective.largestScale(12);
      Optional<TabuSearch> made = TabuSearch.of(objective, layout, typical, random, () -> false);
      if (made.isPresent()) {
        boolean rounds = rounds(objective);
        exact += rounds ? 0 : 1;
        rounded += rounds ? 1 : 0;
        double slack = typical * (rounds ? 2e-3 : 1e-9);
        for (int round = 0; round < 3; round++) {
          made.get().restart(searchSpace.start(random, false));
          checkWalk(problem, searchSpace, made.get(), random.nextInt(40), slack);
        }
      }
    }
    assertThat(exact).isGreaterThan(50);
    assertThat(rounded).isGreaterThan(20);
    assertThat(exact + rounded).isGreaterThan(100);
  }

  private static boolean rounds(PenalisedObjective objective) {
    FieldCoefficients coefficients = objective.coefficients();
    double scale = objective.largestScale(DeltaMatrix.BARRED / 2);
    int width = objective.tables().locations();
    return IntegerCoefficients.exact(coefficients.unary(), coefficients.products(), scale, width)
        .isEmpty();
  }

  private static void checkWalk(
      Problem problem, LocationSearchSpace searchSpace, TabuSearch walk, int steps, double slack) {
    ToDoubleFunction<int[]> value =
        at -> {
          Score score = problem.score(searchSpace.layout(at));
          return score.cost() + PENALTY * score.hard();
        };
    double lowest = value.applyAsDouble(walk.placements());
    for (int step = 0; step < steps; step++) {
      walk.tabuStep(9);
      lowest = Math.min(lowest, value.applyAsDouble(walk.placements()));
    }
    walk.endTabu();
    assertThat(value.applyAsDouble(walk.best())).isLessThanOrEqualTo(lowest + slack);
    for (int f = 0; f < walk.best().length; f++) {
      assertThat(searchSpace.candidates(f)).contains(walk.best()[f]);
    }
    List<int[]> swaps = allowedSwaps(searchSpace, walk.placements());
    walk.tabuStep(9);
    walk.endTabu();
    if (!swaps.isEmpty()) {
      assertThat(swaps).anyMatch(swapped -> Arrays.equals(swapped, walk.placements()));
      assertThat(value.applyAsDouble(walk.placements()))
          .isLessThanOrEqualTo(swaps.stream().mapToDouble(value).min().orElseThrow() + slack);
    }
  }

  private static List<int[]> allowedSwaps(LocationSearchSpace searchSpace, int[] at) {
    Assignment layout = searchSpace.newLayout(at, new Random(0));
    Twins twins = searchSpace.tables().twins();
    List<int[]> swaps = new ArrayList<>();
    for (int a = 0; a < at.length; a++) {
      for (int b = a + 1; b < searchSpace.placements(); b++) {
        if (layout.allowed(a, b) && twins.kind(a) != twins.kind(b)) {
          layout.swap(a, b);
          swaps.add(layout.placements());
          layout.swap(a, b);
        }
      }
    }
    return swaps;
  }
}
