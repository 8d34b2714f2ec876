package org.laydown.solver.location.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.location.LocationSearchSpace;

class AssignmentTest {
  @Test
  void runningScoreEqualsThePlainScorerAfterAnyMoves() {
    for (int seed = 0; seed < 300; seed++) {
      int n = 1 + seed % 19;
      walk(RandomSites.mixed(seed, n, n + seed % 4), seed);
    }
  }

  @Test
  void aSiteWithAFunctionForEveryPairIsPricedWithoutTables() {
    List<Product> products = new ArrayList<>();
    for (int a = 0; a < 30; a++) {
      for (int b = 0; b < 30; b++) {
        int twist = a * 31 + b;
        products.add(
            new Product(
                Flows.builder().add(a, b, 1).build(),
                (p, q) -> (((Location) p).index() * 7 + ((Location) q).index() * twist) % 13));
      }
    }
    Problem problem =
        RandomSites.empty(30, 140)
            .add(new Term.Pairwise("Odd", false, Source.NONE, products, null))
            .build();
    assertThat(searchSpace(problem).tables().tabulated()).isFalse();
    walk(problem, 1);
  }

  @Test
  void pricesStayExactWhileTheFieldCatchesUpStepByStep() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = RandomSites.mixed(seed, 75, 75 + seed % 3 * 4);
      Random random = new Random(seed);
      LocationSearchSpace searchSpace = searchSpace(problem);
      PenalisedObjective objective = searchSpace.objective(64);
      Assignment layout = new Assignment(objective, searchSpace.start(random, false), random);
      for (int round = 0; round < 12; round++) {
        Iterator<Boolean> stops = List.of(false, true).iterator();
        layout.cache(stops::next);
        for (int i = 0; i < 20; i++) {
          int a = random.nextInt(74);
          int b = random.nextInt(a + 1, searchSpace.placements());
          assertThat(layout.swapPrice(a, b))
              .as("seed %s", seed)
              .isCloseTo(
                  objective.swapPrice(layout.everyone(), a, b),
                  within(1e-13 * objective.largestPrice()));
          if (layout.allowed(a, b)) {
            layout.swap(a, b);
          }
        }
        if (round % 4 == 3) {
          layout.set(searchSpace.start(random, false));
        }
      }
    }
  }

  @Test
  void aDescentEndsWhereNoSwapGains() {
    for (int seed = 0; seed < 100; seed++) {
      int n = 2 + seed % 23;
      LocationSearchSpace searchSpace = searchSpace(RandomSites.mixed(seed, n, n + seed % 4));
      Random random = new Random(seed);
      PenalisedObjective objective = searchSpace.objective(64);
      MetropolisSearch walk =
          new MetropolisSearch(objective, searchSpace.start(random, false), random, () -> false);
      walk.sweep(0.01 * objective.largestPrice());
      int sweeps = 0;
      while (walk.sweep(0) > 0) {
        assertThat(++sweeps).isLessThan(1000);
      }
      Assignment layout = walk.layout();
      for (int a = 0; a < n; a++) {
        for (int b = a + 1; b < searchSpace.placements(); b++) {
          if (layout.allowed(a, b)) {
            assertThat(objective.swapPrice(layout.everyone(), a, b))
                .as("seed %s", seed)
                .isGreaterThanOrEqualTo(-1e-12 * objective.largestPrice());
          }
        }
      }
    }
  }

  private static LocationSearchSpace searchSpace(Problem problem) {
    return new LocationSearchSpace(problem, ((Space.Locations) problem.space()).all(), 1);
  }

  private static void walk(Problem problem, int seed) {
    Random random = new Random(seed);
    LocationSearchSpace searchSpace = searchSpace(problem);
    Assignment layout = searchSpace.newLayout(searchSpace.start(random, false), random);
    int n = problem.facilities().size();
    int m = searchSpace.placements();
    for (int step = 0; step < 120; step++) {
      if (step % 40 == 39) {
        layout.set(random.ints(n, -1, m + 1).toArray());
      }
      int facility = random.nextInt(n);
      int location = random.nextInt(m);
      double expected = layout.value() + layout.price(facility, location);
      double slack = 1e-12 * (searchSpace.strictPenalty() + Math.abs(layout.value())) + 1e-9;
      if (Double.isFinite(expected)) {
        layout.move(facility, location);
        assertThat(layout.value()).as("seed %s", seed).isCloseTo(expected, within(100 * slack));
      }
      Score plain = problem.score(searchSpace.layout(layout.placements()));
      assertThat(layout.cost()).as("seed %s", seed).isCloseTo(plain.cost(), within(slack));
      assertThat(layout.hard()).as("seed %s", seed).isCloseTo(plain.hard(), within(1e-12));
      assertThat(layout.hard() == 0).as("seed %s", seed).isEqualTo(plain.feasible());
      if (step % 40 >= 10 && step % 5 == 0) {
        layout.cache(() -> false);
      }
      if (layout.behind() == 0) {
        assertFirstBelowAgreesWithPrices(layout, facility, m, 0.37 + 100 * slack);
      }
    }
  }

  private static void assertFirstBelowAgreesWithPrices(
      Assignment layout, int a, int m, double limit) {
    int expected = -1;
    for (int b = m - 1; b > a; b--) {
      expected = layout.allowed(a, b) && layout.swapPrice(a, b) < limit ? b : expected;
    }
    assertThat(layout.firstBelow(a, a + 1, limit, 0)).isEqualTo(expected);
  }
}
