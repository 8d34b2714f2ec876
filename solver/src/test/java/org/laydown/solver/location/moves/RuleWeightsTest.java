package org.laydown.solver.location.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.location.LocationSearchSpace;

class RuleWeightsTest {
  @Test
  void theRunningScoreStaysThePlainScorersWhileTheWeightsChange() {
    int weighted = 0;
    for (int seed = 0; seed < 120; seed++) {
      int n = 3 + seed % 17;
      Problem problem = RandomSites.mixed(seed, n, n + seed % 4);
      LocationSearchSpace searchSpace = searchSpace(problem);
      PenalisedObjective objective = searchSpace.objective(64).weighted();
      Random random = new Random(seed);
      MetropolisSearch search =
          new MetropolisSearch(objective, searchSpace.start(random, false), random, () -> false);
      for (int round = 0; round < 6 && objective.ruleCount() > 0; round++) {
        if (round % 3 == 0) {
          search.restart(searchSpace.start(random, false));
        }
        search.sweep(0.01 * objective.largestPrice() * random.nextInt(2));
        Score truth = problem.score(searchSpace.layout(search.layout().placements()));
        assertThat(search.layout().cost())
            .as("seed %s", seed)
            .isCloseTo(truth.cost(), within(1e-10 * objective.largestPrice()));
        assertThat(search.layout().hard())
            .as("seed %s", seed)
            .isCloseTo(truth.hard(), within(1e-9));
        weighted++;
      }
    }
    assertThat(weighted).isGreaterThan(200);
  }

  @Test
  void theFieldPricesRulesAsTheyArePricedOneByOne() {
    for (int seed = 0; seed < 10; seed++) {
      LocationSearchSpace searchSpace = searchSpace(planted(seed, 12, 14));
      PenalisedObjective objective = searchSpace.objective(64).weighted();
      Random random = new Random(seed);
      Assignment layout = new Assignment(objective, searchSpace.start(random, false), random);
      layout.cache(() -> false);
      for (int step = 0; step < 200; step++) {
        int a = random.nextInt(11);
        int b = random.nextInt(a + 1, 14);
        assertThat(layout.swapPrice(a, b))
            .isCloseTo(layout.cyclePrice(new int[] {a, b}, Double.POSITIVE_INFINITY), within(1e-6));
        layout.swap(a, b);
        layout.adaptWeights(1.3, 0.8);
      }
    }
  }

  @Test
  void tightRulesRoundAPlantedLayoutAreMet() {
    for (int seed = 0; seed < 4; seed++) {
      Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(3000);
      assertThat(Solver.solve(planted(seed, 40, 40), settings).score().hard())
          .as("seed %s", seed)
          .isZero();
    }
  }

  /**
   * A rule and a half for each facility. Facility f at location f meets all with a tenth to spare.
   */
  private static Problem planted(int seed, int n, int m) {
    Random random = new Random(seed);
    int[] x = random.ints(m, 0, 300).toArray();
    int[] y = random.ints(m, 0, 200).toArray();
    Matrix metres = Matrix.of(m, m, (p, q) -> Math.abs(x[p] - x[q]) + Math.abs(y[p] - y[q]));
    Matrix trips = Matrix.of(n, n, (a, b) -> random.nextInt(5) == 0 ? random.nextInt(20) : 0);
    Problem.Builder site = RandomSites.empty(n, m).add(Term.travel("Travel", trips, metres));
    PairCost measure = new PairCost.Table(metres);
    for (int k = 0; k < 3 * n / 2; k++) {
      int a = random.nextInt(n);
      int b = (a + 1 + random.nextInt(n - 1)) % n;
      double apart = metres.at(a, b);
      PairCost offence =
          apart > 150
              ? new PairCost.Below(measure, 0.9 * apart)
              : new PairCost.Above(measure, 1.1 * apart);
      Product pair = new Product(Flows.builder().add(a, b, 1).build(), offence);
      site.add(new Term.Pairwise("Keep " + k, true, Source.NONE, List.of(pair), null));
    }
    return site.build();
  }

  private static LocationSearchSpace searchSpace(Problem problem) {
    return new LocationSearchSpace(problem, ((Space.Locations) problem.space()).all(), 1);
  }
}
