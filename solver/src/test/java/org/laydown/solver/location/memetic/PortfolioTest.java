package org.laydown.solver.location.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.fixtures.Enumeration;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.moves.MetropolisSearch;

class PortfolioTest {
  /** The search that large sites get, with no proof to make up for it. */
  private static final class Unaided implements Algorithm {
    @Override
    public String name() {
      return "unaided";
    }

    @Override
    public String description() {
      return "The portfolio alone.";
    }

    @Override
    public void run(Search search) {
      Worker worker = Worker.of(search);
      try (Portfolio portfolio =
          Portfolio.together(worker, (LocationSearchSpace) worker.searchSpace())) {
        portfolio.advance(Long.MAX_VALUE);
      }
    }
  }

  /** Flow runs over the shortest of random distances and no other, which nothing can better. */
  @Test
  void findsAnOptimumPlantedInShapelessNumbers() {
    int n = 40;
    for (int seed = 0; seed < 3; seed++) {
      Matrix distances = uniform(n, new Random(seed));
      Matrix flows = Matrix.of(n, n, (a, b) -> a != b && distances.at(a, b) < 10 ? 1 : 0);
      Problem problem = travel(flows, distances);
      double optimum =
          problem.score(searchSpace(problem).layout(IntStream.range(0, n).toArray())).cost();
      Settings settings =
          Settings.DEFAULTS.withThreads(1).withIterations(400_000).withTarget(optimum);
      assertThat(Solver.solve(problem, settings).score().cost()).isEqualTo(optimum);
    }
  }

  @Test
  void favoursTheMethodThatSuitsTheKindOfNumbers() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      Matrix flows = uniform(60, random);
      Matrix blocks =
          Matrix.of(60, 60, (p, q) -> Math.abs(p % 10 - q % 10) + Math.abs(p / 10 - q / 10));
      assertThat(favourite(travel(flows, uniform(60, random)))).isEqualTo(LocalSearchMethod.TABU);
      assertThat(favourite(travel(flows, blocks))).isEqualTo(LocalSearchMethod.ANNEALING);
      double[] sizes = random.doubles(60).map(x -> Math.pow(1000, x)).toArray();
      Matrix skewed = Matrix.of(60, 60, (a, b) -> sizes[a] * sizes[b] * flows.at(a, b));
      assertThat(favourite(travel(skewed, blocks))).isEqualTo(LocalSearchMethod.DESCENT);
    }
  }

  private static LocalSearchMethod favourite(Problem problem) {
    Random random = new Random(1);
    LocationSearchSpace searchSpace = searchSpace(problem);
    MetropolisSearch search =
        new MetropolisSearch(
            searchSpace.objective(1), searchSpace.start(random, false), random, () -> false);
    for (int sweep = 0; sweep < 30; sweep++) {
      search.sweep(0);
    }
    return LocalSearchMethod.favourite(
        SwapStatistics.around(search.layout(), searchSpace.tables(), random, () -> false));
  }

  private static Matrix uniform(int n, Random random) {
    Matrix any = Matrix.of(n, n, (i, j) -> i == j ? 0 : random.nextInt(100));
    return Matrix.of(n, n, (i, j) -> any.at(Math.min(i, j), Math.max(i, j)));
  }

  private static Problem travel(Matrix flows, Matrix distances) {
    return RandomSites.empty(flows.rows(), distances.rows())
        .add(Term.travel("Travel", flows, distances))
        .build();
  }

  private static LocationSearchSpace searchSpace(Problem problem) {
    return new LocationSearchSpace(problem, ((Space.Locations) problem.space()).all(), 1);
  }

  @Test
  void findsTheOptimumOfSmallSites() {
    for (int seed = 0; seed < 200; seed++) {
      int n = 2 + seed % 5;
      Problem problem = RandomSites.mixed(seed + 1000, n, Math.min(7, n + seed % 3));
      Score truth = Enumeration.best(problem);
      if (truth.feasible()) {
        Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(4000);
        Score found =
            SiteKind.run(problem, settings)
                .execute(new Unaided(), SearchListener.NONE)
                .best()
                .score();
        assertThat(found.feasible()).as("seed %s", seed).isTrue();
        assertThat(found.cost())
            .as("seed %s", seed)
            .isCloseTo(truth.cost(), within(1e-11 * (1 + Math.abs(truth.cost()))));
      }
    }
  }
}
