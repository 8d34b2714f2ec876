package org.laydown.solver.location.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.tables.Twins;

class MatrixSearchTest {
  private static final double PENALTY = 64;

  @Test
  void tabuSearchTakesThePlainScorersBestSwapAfterAnyMoves() {
    int exact = 0;
    int rounded = 0;
    for (int seed = 0; seed < 200; seed++) {
      int n = 2 + seed % 21;
      Problem problem = RandomSites.mixed(seed, n, n + seed % 5);
      Random random = new Random(seed);
      LocationSearchSpace searchSpace =
          new LocationSearchSpace(problem, ((Space.Locations) problem.space()).all(), 1);
      PenalisedObjective objective = searchSpace.objective(PENALTY);

      double typical = 1 / objective.largestScale(12);
      Optional<MatrixSearch> made = MatrixSearch.of(objective, typical, random);
      if (made.isPresent()) {
        boolean rounds = objective.integers(0).isEmpty();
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

  @Test
  void aWalkThroughForbiddenPlacesAndSweepsKeepTheValueAndEndInALocalOptimum() {
    int walks = 0;
    for (int seed = 0; seed < 120; seed++) {
      int n = 2 + seed % 37;
      Problem problem =
          seed % 4 == 0 ? withTwins(seed, n) : RandomSites.mixed(seed, n, n + seed % 5);
      Random random = new Random(seed);
      LocationSearchSpace searchSpace =
          new LocationSearchSpace(problem, ((Space.Locations) problem.space()).all(), 1);
      PenalisedObjective objective = searchSpace.objective(PENALTY);
      Optional<MatrixSearch> exact = MatrixSearch.of(objective, 0, random);
      if (exact.isPresent()) {
        MatrixSearch search = exact.get();
        ToDoubleFunction<int[]> value = value(problem, searchSpace);
        Offset<Double> close = within(1e-9 * objective.largestPrice());
        int[] start = searchSpace.start(random, false);
        int[] goal = searchSpace.start(random, false);
        search.restart(start);
        search.walkTo(goal);
        assertThat(value.applyAsDouble(search.placements()))
            .isCloseTo(value.applyAsDouble(goal), close);
        search.sweep(0.02 * objective.largestPrice());
        for (int sweeps = 0; search.sweep(0) > 0; sweeps++) {
          assertThat(sweeps).isLessThan(100);
        }
        double end = value.applyAsDouble(search.placements());
        assertThat(search.change()).isCloseTo(end - value.applyAsDouble(start), close);
        if (n < 15) {
          assertThat(allowedSwaps(searchSpace, search.placements()))
              .allMatch(swapped -> value.applyAsDouble(swapped) >= end - close.value);
        }
        walks++;
      }
    }
    assertThat(walks).isGreaterThan(50);
  }

  /** Facilities of three kinds, one of which has no flows, and three spare locations. */
  private static Problem withTwins(int seed, int n) {
    Random random = new Random(seed);
    Matrix flows = Matrix.of(n, n, (a, b) -> a == b ? 0 : (a % 3) * (b % 3) * (1 + a % 3));
    Matrix distances = Matrix.of(n + 3, n + 3, (p, q) -> p == q ? 0 : random.nextInt(50));
    return RandomSites.empty(n, n + 3).add(Term.travel("Travel", flows, distances)).build();
  }

  private static ToDoubleFunction<int[]> value(Problem problem, LocationSearchSpace searchSpace) {
    return at -> {
      Score score = problem.score(searchSpace.layout(at));
      return score.cost() + PENALTY * score.hard();
    };
  }

  private static void checkWalk(
      Problem problem,
      LocationSearchSpace searchSpace,
      MatrixSearch walk,
      int steps,
      double slack) {
    ToDoubleFunction<int[]> value = value(problem, searchSpace);
    TabuSearch tabu = new TabuSearch(walk, new Random(steps));
    double lowest = value.applyAsDouble(walk.placements());
    for (int step = 0; step < steps; step++) {
      tabu.step(9);
      lowest = Math.min(lowest, value.applyAsDouble(walk.placements()));
    }
    tabu.end();
    assertThat(value.applyAsDouble(walk.best())).isLessThanOrEqualTo(lowest + slack);
    for (int f = 0; f < walk.best().length; f++) {
      assertThat(searchSpace.candidates(f)).contains(walk.best()[f]);
    }
    List<int[]> swaps = allowedSwaps(searchSpace, walk.placements());
    tabu.step(9);
    tabu.end();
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
