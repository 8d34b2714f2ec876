package org.laydown.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Finding;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Generation;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.compare.Contest;
import org.laydown.solver.fixtures.Enumeration;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.grid.SmallGrids;

/** What holds for each algorithm that a user can select. */
class EveryAlgorithmTest {
  private static final Duration FOR_EVER = Duration.ofHours(1);

  static List<String> all() {
    return Solver.algorithms().stream().map(Algorithm::name).toList();
  }

  static List<String> heuristics() {
    return Contest.standardAlgorithms();
  }

  private static Settings using(String algorithm) {
    return Settings.DEFAULTS.withAlgorithm(algorithm).withThreads(1);
  }

  /** Small populations, so that a few iterations are quick. */
  private static Settings light(String name) {
    Settings settings = using(name);
    for (Parameter parameter : parametersOf(name)) {
      if (Set.of("population", "ants", "descents", "clones").contains(parameter.name())) {
        settings = settings.withParameter(parameter.name(), 4);
      }
    }
    return settings;
  }

  private static List<Parameter> parametersOf(String name) {
    return Solver.algorithms().get(all().indexOf(name)).parameters();
  }

  private static Settings until(String algorithm, double cost) {
    return using(algorithm).withTarget(cost + 1e-9 * Math.abs(cost)).withIterations(100_000);
  }

  @Test
  void thePapersTwelveAreThere() {
    assertThat(all())
        .contains(
            "ga",
            "pso",
            "aco",
            "aco-ls",
            "aco-pa",
            "aco-gls",
            "mmas",
            "mmas-ga",
            "opt-ainet",
            "lopt-ainet",
            "csa",
            "acs");
  }

  @ParameterizedTest
  @MethodSource("all")
  void findsTheOptimumOfSmallSitesWithEveryKindOfTerm(String algorithm) {
    int feasible = 0;
    for (long seed = 1; seed <= 40; seed++) {
      Problem site = RandomSites.mixed(seed, 3, 3 + (int) seed % 2);
      Score truth = Enumeration.best(site);
      Settings settings =
          truth.feasible() ? until(algorithm, truth.cost()) : light(algorithm).withIterations(3);
      Result result = Solver.solve(site, unguided(settings));
      assertThat(result.score()).isEqualTo(site.score(result.layout()));
      assertThat(result.score().feasible()).as("seed %d", seed).isEqualTo(truth.feasible());
      if (truth.feasible()) {
        feasible++;
        assertThat(result.score().cost())
            .as("seed %d", seed)
            .isCloseTo(truth.cost(), within(1e-8 * Math.abs(truth.cost()) + 1e-9));
      }
    }
    assertThat(feasible).isBetween(20, 39);
  }

  /** Without local search, ants may never take a placement that their heuristic dislikes. */
  private static Settings unguided(Settings settings) {
    return Set.of("aco", "mmas", "mmas-ga").contains(settings.algorithm())
        ? settings.withParameter("beta", 0).withParameter("generations", 5)
        : settings;
  }

  @ParameterizedTest
  @MethodSource("heuristics")
  void beatsBlindSamplingWhetherCostsArePositiveZeroOrNegative(String algorithm) {
    for (double shift : new double[] {0, -1, -2}) {
      // Facility f belongs on location f, so the optimum is 14 × (1 + shift).
      Matrix setup = Matrix.of(14, 16, (f, p) -> 1 + shift + (f == p ? 0 : 10));
      Problem site =
          RandomSites.empty(14, 16)
              .add(new Term.Unary("Set-up", false, Source.NONE, new UnaryCost.Table(setup)))
              .build();
      // Fewer than one random layout in a million has eight facilities at home.
      double eightAtHome = 14 * (1 + shift) + 6 * 10;
      Settings settings = using(algorithm).withTarget(eightAtHome).withIterations(3000);
      if (algorithm.equals("ga")) {
        settings = settings.withParameter("population", 200);
      }
      assertThat(Solver.solve(site, settings).score().cost()).isLessThanOrEqualTo(eightAtHome);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void takesASiteWithoutCostsAndOneWithASingleFacility(String algorithm) {
    for (Problem site : List.of(RandomSites.empty(4, 5).build(), RandomSites.plain(1, 1, 3))) {
      Result result = Solver.solve(site, using(algorithm).withIterations(3));
      assertThat(result.score().feasible()).isTrue();
      assertThat(result.score().cost()).isEqualTo(Enumeration.best(site).cost());
    }
  }

  @ParameterizedTest
  @MethodSource("heuristics")
  void findsFeasibleLayoutsOnCoarseAndFineGrids(String algorithm) {
    for (int cells : new int[] {9, 40}) {
      for (long seed = 1; seed <= 3; seed++) {
        Problem site = SmallGrids.random(seed, 5, cells);
        double bar = Solver.solve(site, using("auto").withTarget(1e9)).score().cost();
        Result result = Solver.solve(site, light(algorithm).withTarget(bar).withIterations(3000));
        assertThat(result.score().feasible()).as("%d cells, seed %d", cells, seed).isTrue();
        assertThat(result.score()).isEqualTo(site.score(result.layout()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void repeatsExactlyFromASeedAndAnIterationLimit(String algorithm) {
    List<Problem> sites = new ArrayList<>(List.of(RandomSites.mixed(3, 20, 23)));
    if (heuristics().contains(algorithm)) {
      sites.add(SmallGrids.random(2, 6, 30));
    }
    for (Problem site : sites) {
      Settings settings = light(algorithm).withThreads(2).withIterations(5).withSeed(7);
      Result first = Solver.solve(site, settings);
      assertThat(first.iterations()).isEqualTo(5);
      assertThat(first.stopReason()).isEqualTo(StopReason.ITERATIONS);
      assertThat(Solver.solve(site, settings).layout()).isEqualTo(first.layout());
    }
  }

  @Test
  void eachOfThePapersReportsItsGenerationsWithAndWithoutPhases() {
    Problem plain = RandomSites.plain(1, 9, 10);
    Problem phased =
        Phases.builder().add("Dig", 2, plain).add("Frame", 1, RandomSites.plain(2, 7, 10)).build();
    for (Algorithm algorithm : PaperAlgorithms.all()) {
      for (Problem site : List.of(plain, phased)) {
        Result result = Solver.solve(site, light(algorithm.name()).withIterations(6));
        List<Generation> generations = result.generations();
        assertThat(generations)
            .as(algorithm.name())
            .extracting(Generation::number)
            .endsWith(1L, 2L, 3L, 4L, 5L, 6L);
        assertThat(generations)
            .allMatch(one -> one.mean() >= one.best() && one.best() >= result.score().cost());
        assertThat(result.findings().stream().map(Finding::name))
            .containsExactlyElementsOf(
                Map.of(
                        "acs",
                        List.of("rho", "N"),
                        "aco-pa",
                        List.of("alpha", "beta", "rho", "settings"))
                    .getOrDefault(algorithm.name(), List.of()));
      }
    }
  }

  @Test
  void aGenerationCountsOnlyItsFeasibleMembers() {
    // Any layout with the two side by side is broken, and would cost 1 or carry a steep penalty.
    Matrix apart = Matrix.of(4, 4, (p, q) -> Math.abs(p - q));
    Product close =
        new Product(
            Flows.builder().add(0, 1, 1).build(),
            new PairCost.Table(Matrix.of(4, 4, (p, q) -> Math.abs(p - q) == 1 ? 1 : 0)));
    Problem site =
        RandomSites.empty(2, 4)
            .add(Term.travel("Travel", Matrix.of(2, 2, (f, g) -> f < g ? 1 : 0), apart))
            .add(new Term.Pairwise("Apart", true, Source.NONE, List.of(close), null))
            .build();
    Generation first =
        Solver.solve(site, using("ga").withParameter("population", 600).withIterations(1))
            .generations()
            .get(0);
    assertThat(first.best()).isEqualTo(2);
    assertThat(first.mean()).isCloseTo((2 * 2 + 3) / 3.0, within(0.1));
  }

  @Test
  void noTwoAlgorithmsAndNoTwoSeedsEndAlike() {
    Problem site = RandomSites.plain(5, 30, 30);
    List<Layout> ends = new ArrayList<>();
    for (Algorithm algorithm : PaperAlgorithms.all()) {
      for (long seed = 1; seed <= 2; seed++) {
        ends.add(
            Solver.solve(site, light(algorithm.name()).withIterations(40).withSeed(seed)).layout());
      }
    }
    assertThat(ends).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("all")
  void stopsOnTimeAndOnTheTarget(String algorithm) {
    Problem site = RandomSites.plain(1, 40, 40);
    Result timed = Solver.solve(site, using(algorithm).withTime(Duration.ofMillis(20)));
    assertThat(timed.stopReason()).isEqualTo(StopReason.TIME);
    double target = timed.score().cost();
    Result aimed = Solver.solve(site, using(algorithm).withTime(FOR_EVER).withTarget(target));
    assertThat(aimed.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(aimed.score().cost()).isLessThanOrEqualTo(target);
  }

  @ParameterizedTest
  @MethodSource("all")
  void reportsProgressAndKeepsItsBestWhenCancelled(String algorithm) {
    List<Progress> seen = new ArrayList<>();
    SearchListener listener =
        progress -> {
          seen.add(progress);
          Thread.currentThread().interrupt();
        };
    Result result =
        Solver.solve(RandomSites.plain(1, 60, 60), using(algorithm).withTime(FOR_EVER), listener);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.score().cost()).isLessThanOrEqualTo(seen.get(0).best().score().cost());
  }

  @ParameterizedTest
  @MethodSource("all")
  void takesEachParameterAtBothItsLimits(String algorithm) {
    Problem site = RandomSites.plain(2, 4, 5);
    for (Parameter parameter : parametersOf(algorithm)) {
      assertThat(parameter.check(parameter.standard())).isEqualTo(parameter.standard());
      for (double value : new double[] {parameter.least(), Math.min(1000, parameter.most())}) {
        Settings settings = light(algorithm).withParameter(parameter.name(), value);
        assertThat(Solver.solve(site, settings.withIterations(3)).iterations())
            .as("%s = %s", parameter.name(), value)
            .isEqualTo(3);
      }
    }
  }
}
