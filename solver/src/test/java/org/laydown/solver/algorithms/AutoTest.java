package org.laydown.solver.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.engine.Outcome;
import org.laydown.solver.engine.Preparing;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.fixtures.Enumeration;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.kind.SiteKind;

class AutoTest {
  private static final Settings AMPLE = Settings.DEFAULTS.withThreads(2).withIterations(2_000_000);

  @Test
  void smallSitesMatchEnumerationAndAreProved() {
    for (int seed = 0; seed < 200; seed++) {
      int n = 1 + seed % 6;
      Problem problem = RandomSites.mixed(seed, n, Math.min(7, n + seed % 3));
      Score truth = Enumeration.best(problem);
      Result result = Solver.solve(problem, AMPLE.withSeed(seed));
      if (truth.feasible()) {
        assertThat(result.status()).as("seed %s", seed).isEqualTo(Status.OPTIMAL);
        assertThat(result.score().cost())
            .as("seed %s", seed)
            .isCloseTo(truth.cost(), within(slack(truth)));
        assertThat(result.lowerBound()).hasValue(result.score().cost());
      } else {
        assertThat(result.status()).as("seed %s", seed).isEqualTo(Status.INFEASIBLE);
      }
    }
  }

  private static double slack(Score score) {
    return 1e-11 * (1 + Math.abs(score.cost()));
  }

  @Test
  void alternativesOfASmallSiteAreTheNextBestLayouts() {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = RandomSites.plain(seed, 6, 7);
      List<Double> truth =
          Enumeration.ranked(problem).stream().skip(1).limit(5).map(Score::cost).toList();
      Result result = Solver.solve(problem, AMPLE.withAlternatives(5));
      assertThat(result.alternatives()).map(other -> other.score().cost()).isEqualTo(truth);
    }
  }

  @Test
  void swappingFacilitiesThatCostTheSameIsNoAlternative() {
    Matrix setup = Matrix.of(2, 3, (f, p) -> 1 << p);
    Problem twins =
        RandomSites.empty(2, 3)
            .add(new Term.Unary("Set-up", false, Source.NONE, new UnaryCost.Table(setup)))
            .build();
    Result result = Solver.solve(twins, AMPLE.withAlternatives(5));
    assertThat(result.score().cost()).isEqualTo(3);
    assertThat(result.alternatives()).map(other -> other.score().cost()).containsExactly(5.0, 6.0);
  }

  /**
   * Forty rings of three: each facility may take its own location or the next, so no swap is
   * allowed.
   */
  @Test
  void crossesBetweenLayoutsThatNoSwapConnects() {
    int n = 120;
    Matrix bans = Matrix.of(n, n, (f, p) -> p == f || p == f / 3 * 3 + (f + 1) % 3 ? 0 : 1);
    Random random = new Random(1);
    Matrix setup = Matrix.of(n, n, (f, p) -> random.nextInt(100));
    double optimum = 0;
    for (int f = 0; f < n; f += 3) {
      optimum +=
          Math.min(
              setup.at(f, f) + setup.at(f + 1, f + 1) + setup.at(f + 2, f + 2),
              setup.at(f, f + 1) + setup.at(f + 1, f + 2) + setup.at(f + 2, f));
    }
    Problem rings =
        RandomSites.empty(n, n)
            .add(new Term.Unary("Rings", true, Source.NONE, new UnaryCost.Table(bans)))
            .add(new Term.Unary("Set-up", false, Source.NONE, new UnaryCost.Table(setup)))
            .build();
    Result result = Solver.solve(rings, Settings.DEFAULTS.withThreads(1).withIterations(1000));
    assertThat(result.score().cost()).isEqualTo(optimum);
    assertThat(result.score().feasible()).isTrue();
  }

  @Test
  void aSeedThreadCountAndIterationLimitRepeatExactly() {
    for (int seed = 0; seed < 8; seed++) {
      Problem problem =
          seed < 2 ? RandomSites.plain(seed, 40, 40) : RandomSites.mixed(seed, 24, 28);
      Settings settings =
          Settings.DEFAULTS.withSeed(seed).withThreads(1 + seed % 3).withIterations(20_000);
      Result first = Solver.solve(problem, settings);
      Result second = Solver.solve(problem, settings);
      assertThat(second.layout()).as("seed %s", seed).isEqualTo(first.layout());
      assertThat(second.iterations()).as("seed %s", seed).isEqualTo(first.iterations());
    }
  }

  @Test
  void aSiteTooLargeToProveCarriesABound() {
    Result result =
        Solver.solve(RandomSites.plain(3, 30, 32), Settings.DEFAULTS.withIterations(2000));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound().orElseThrow()).isBetween(1.0, result.score().cost());
  }

  @Test
  void aRunWithoutLimitsWaitsForTheProofThatItHasBegun() {
    Problem problem = RandomSites.plain(1, 6, 7);
    Semaphore late = new Semaphore(0);
    // It stands in for a busy machine: its proof comes only after the run would have settled.
    Preparing delayed =
        new Preparing() {
          private final Auto auto = new Auto();

          @Override
          public String name() {
            return auto.name();
          }

          @Override
          public String description() {
            return auto.description();
          }

          @Override
          public void prepare(Problem site, SearchSpace searchSpace, Proof proof) {
            auto.prepare(site, searchSpace, proof);
          }

          @Override
          public void run(Search search) {
            late.acquireUninterruptibly();
            auto.run(search);
          }
        };
    SearchListener clock =
        new SearchListener() {
          @Override
          public void progress(Progress progress) {
            if (progress.seconds() > 1.1) {
              late.release();
            }
          }

          @Override
          public boolean cancelled() {
            if (++looks > 300) {
              late.release();
            }
            return false;
          }

          private int looks;
        };
    Outcome outcome =
        SiteKind.run(problem, Settings.DEFAULTS.withThreads(1)).execute(delayed, clock);
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
  }
}
