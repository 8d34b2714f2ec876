package org.laydown.solver.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;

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
    assertThat(landscape(problem).tables().tabulated()).isFalse();
    walk(problem, 1);
  }

  @Test
  void takesTheNarrowestNumbersThatHoldEveryPrice() {
    assertThat(fieldFor(2.5, 40)).isInstanceOf(IntField.class);
    assertThat(fieldFor(10_000, 50_000)).isInstanceOf(IntField.class);
    assertThat(fieldFor(20_000, 50_000)).isInstanceOf(DoubleField.class);
    assertThat(fieldFor(1, Math.sqrt(2))).isInstanceOf(DoubleField.class);
  }

  private static Field fieldFor(double flow, double distance) {
    Term term =
        Term.travel(
            "Travel",
            Matrix.of(2, 2, (a, b) -> a == b ? 0 : flow),
            Matrix.of(3, 3, (p, q) -> p + q == 1 ? distance : 0));
    return landscape(RandomSites.empty(2, 3).add(term).build())
        .steering(1)
        .newField()
        .orElseThrow();
  }

  private static LocationLandscape landscape(Problem problem) {
    return new LocationLandscape(problem, ((Space.Locations) problem.space()).all(), 1);
  }

  private static void walk(Problem problem, int seed) {
    Random random = new Random(seed);
    LocationLandscape landscape = landscape(problem);
    Assignment layout = landscape.newLayout(landscape.start(random, false), random);
    int n = problem.facilities().size();
    int m = landscape.placements();
    for (int step = 0; step < 120; step++) {
      if (step % 40 == 10) {
        layout.cache(() -> false);
      } else if (step % 40 == 39) {
        layout.set(random.ints(n, -1, m + 1).toArray());
      }
      int facility = random.nextInt(n);
      int location = random.nextInt(m);
      double expected = layout.value() + layout.price(facility, location);
      double slack = 1e-12 * (landscape.strictPenalty() + Math.abs(layout.value())) + 1e-9;
      if (Double.isFinite(expected)) {
        layout.move(facility, location);
        assertThat(layout.value()).as("seed %s", seed).isCloseTo(expected, within(100 * slack));
      }
      Score plain = problem.score(landscape.layout(layout.placements()));
      assertThat(layout.cost()).as("seed %s", seed).isCloseTo(plain.cost(), within(slack));
      assertThat(layout.hard()).as("seed %s", seed).isCloseTo(plain.hard(), within(1e-12));
      assertThat(layout.hard() == 0).as("seed %s", seed).isEqualTo(plain.feasible());
      assertFirstBelowAgreesWithPrices(layout, facility, m, 0.37 + 100 * slack);
    }
  }

  private static void assertFirstBelowAgreesWithPrices(
      Assignment layout, int a, int m, double limit) {
    int expected = -1;
    for (int b = m - 1; b > a; b--) {
      expected = layout.allowed(a, b) && layout.swapPrice(a, b) < limit ? b : expected;
    }
    assertThat(layout.firstBelow(a, a + 1, limit)).isEqualTo(expected);
  }
}
