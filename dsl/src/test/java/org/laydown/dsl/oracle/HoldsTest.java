package org.laydown.dsl.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Site;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Status;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.score.WhatIf;

/** Locations that hold several facilities, against enumeration. */
class HoldsTest {
  private static final int SITES = Integer.getInteger("holds.sites", 36);
  private static final Settings EXACT = Settings.DEFAULTS.withAlgorithm("exact");

  private static SharedSite site(int seed) {
    Random random = new Random(7919L * seed);
    return new SharedSite(random, 3 + random.nextInt(3), 2 + random.nextInt(3));
  }

  private static int[] indexes(Layout layout) {
    return layout.placements().stream().mapToInt(at -> ((Location) at).index()).toArray();
  }

  private static List<int[]> feasible(SharedSite truth) {
    return truth.layouts().stream()
        .filter(at -> truth.hard(at) == 0)
        .sorted(Comparator.comparingDouble(truth::cost))
        .toList();
  }

  @Test
  void scoresProofsAndOptima() {
    int proved = 0;
    int shared = 0;
    for (int seed = 0; seed < SITES; seed++) {
      SharedSite truth = site(seed);
      Site site = Fixtures.site(truth.text());
      List<int[]> feasible = feasible(truth);
      assertThat(Fixtures.errors(site))
          .as(truth.text())
          .allMatch(error -> error.provesInfeasible() && feasible.isEmpty());
      proved += Fixtures.errors(site).isEmpty() ? 0 : 1;
      if (site.problem().isEmpty()) {
        continue;
      }
      Problem problem = site.problem().get();
      for (int[] at : truth.layouts()) {
        Score score = problem.score(Fixtures.layout(problem, at));
        assertThat(new double[] {score.hard(), score.cost()})
            .as(truth.text())
            .containsExactly(new double[] {truth.hard(at), truth.cost(at)}, within(1e-9));
      }
      for (Settings settings : List.of(EXACT, Settings.DEFAULTS.withThreads(1))) {
        Result result = Solver.solve(problem, settings);
        assertThat(result.status())
            .as(truth.text())
            .isEqualTo(feasible.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        if (!feasible.isEmpty()) {
          assertThat(result.score().cost())
              .as(truth.text())
              .isCloseTo(truth.cost(feasible.get(0)), within(1e-9));
        }
        shared +=
            result.score().feasible()
                    && Set.copyOf(result.layout().placements()).size() < truth.facilities
                ? 1
                : 0;
      }
    }
    assertThat(proved).isGreaterThan(SITES / 20);
    assertThat(shared).isGreaterThan(SITES / 2);
  }

  @Test
  void everyAlgorithmFindsAFeasibleLayoutAboveTheBound() {
    for (int seed = 0; seed < SITES / 7; seed++) {
      SharedSite truth = site(seed);
      List<int[]> feasible = feasible(truth);
      for (Algorithm algorithm : feasible.isEmpty() ? List.<Algorithm>of() : Solver.algorithms()) {
        Result result =
            Solver.solve(
                Fixtures.problem(truth.text()),
                Settings.DEFAULTS
                    .withAlgorithm(algorithm.name())
                    .withThreads(1)
                    .withIterations(30));
        int[] at = indexes(result.layout());

        assertThat(truth.hard(at)).as("%s%n%s", algorithm.name(), truth.text()).isZero();
        assertThat(result.score().cost()).isCloseTo(truth.cost(at), within(1e-9));
        assertThat(result.lowerBound().orElse(Double.NEGATIVE_INFINITY))
            .isLessThanOrEqualTo(truth.cost(feasible.get(0)));
      }
    }
  }

  @Test
  void aMoveByHandJoinsTheOthersAndIsPricedRight() {
    for (int seed = 0; seed < SITES / 3; seed++) {
      SharedSite truth = site(seed);
      Problem problem = Fixtures.site(truth.text()).problem().orElse(null);
      if (problem == null) {
        continue;
      }
      int[] at = truth.layouts().get(new Random(seed).nextInt(truth.layouts().size()));
      Layout layout = Fixtures.layout(problem, at);
      for (int f = 0; f < truth.facilities; f++) {
        for (Location to : ((Space.Locations) problem.space()).all()) {
          int from = at[f];
          int[] after =
              Arrays.stream(at)
                  .map(place -> place == to.index() && truth.holds[place] == 1 ? from : place)
                  .toArray();
          after[f] = to.index();
          WhatIf.Change change = new WhatIf(problem, layout).of(f, to);

          assertThat(indexes(problem.moved(layout, f, to))).isEqualTo(after);
          assertThat(change.hard()).isCloseTo(truth.hard(after) - truth.hard(at), within(1e-9));
          assertThat(change.cost()).isCloseTo(truth.cost(after) - truth.cost(at), within(1e-9));
        }
      }
    }
  }

  @Test
  void alternativesDifferInMoreThanTheOrderWithinALocation() {
    Problem problem =
        Fixtures.problem(
            """
        facilities A, B, C
        location Yard at (0, 0) holds 3
        location Shed at (10, 0) holds 2
        matrix t(facility, facility) { A -> B 1, B -> C 2, A -> C 4 }
        matrix d(location, location) = euclidean
        minimize M: t * d
        """);
    for (Settings settings : List.of(EXACT, Settings.DEFAULTS)) {
      Result result = Solver.solve(problem, settings.withAlternatives(10));

      assertThat(result.score().cost()).isZero();
      assertThat(result.alternatives())
          .extracting(other -> other.score().cost())
          .containsExactly(30.0, 30.0, 50.0, 50.0, 60.0, 60.0);
      assertThat(result.alternatives()).extracting(Solution::layout).doesNotHaveDuplicates();
    }
  }

  /** A visitor comes for the second of three phases, so the phases differ in size. */
  @Test
  void phasesAgreeWithEnumeration() {
    for (int seed = 0; seed < SITES / 5; seed++) {
      SharedSite truth = new SharedSite(new Random(31L * seed), 3, 3);
      String text =
          truth.text()
              + "phases P lasting 2, Q, R\nsoft Moving: for each move f penalize 12\n"
              + (seed % 2 == 0 ? "stay F2\n" : "")
              + "during Q { facility Visitor area 20 fix Visitor at L1 }\nduring R { forbid F1 at L1 }";
      Problem whole = Fixtures.site(text).problem().orElse(null);
      if (whole == null) {
        continue;
      }
      List<List<Layout>> choices = new ArrayList<>();
      for (Phase phase : whole.phases().orElseThrow().all()) {
        Problem own = phase.problem();
        choices.add(
            truth.layouts().stream()
                .map(
                    at ->
                        phase.index() == 1
                            ? IntStream.concat(IntStream.of(at), IntStream.of(1)).toArray()
                            : at)
                .map(at -> Fixtures.layout(own, at))
                .filter(layout -> own.score(layout).feasible())
                .toList());
      }
      OptionalDouble best =
          Lists.cartesianProduct(choices).stream()
              .map(whole.phases().orElseThrow()::join)
              .map(whole::score)
              .filter(Score::feasible)
              .mapToDouble(Score::cost)
              .min();
      for (Settings settings : List.of(EXACT, Settings.DEFAULTS.withThreads(1))) {
        Result result = Solver.solve(whole, settings);

        assertThat(result.status())
            .as(text)
            .isEqualTo(best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        best.ifPresent(
            cost -> assertThat(result.score().cost()).as(text).isCloseTo(cost, within(1e-9)));
      }
      assertThat(
              Solver.solve(whole, Settings.DEFAULTS.withAlgorithm("ga").withIterations(3))
                  .score()
                  .hard())
          .isNotNegative();
    }
  }

  /**
   * Thirty facilities must fill ten yards to the last square metre, and each yard's three belong
   * together.
   */
  @Test
  void aSiteTooLargeToProveIsPackedBySearch() {
    StringBuilder text =
        new StringBuilder(
            "matrix d(location, location) = manhattan minimize M: t * d group first = F0, F10\n");
    StringJoiner chains = new StringJoiner(", ", "matrix t(facility, facility) {", "}");
    for (int yard = 0; yard < 10; yard++) {
      text.append("location Y" + yard + " at (" + 10 * yard + ", 0) area 100 holds 4\n");
      text.append(
          "facility F%d area %d facility F%d area %d facility F%d area 40\n"
              .formatted(yard, 20 + yard, 10 + yard, 40 - yard, 20 + yard));
      chains.add("F%d -> F%d -> F%d 1".formatted(yard, 10 + yard, 20 + yard));
    }
    text.append(
        "soft Near: for each facility f where f == F20 penalize min(d(f, w) for w in first)\n");

    Result result =
        Solver.solve(
            Fixtures.problem(text + chains.toString()),
            Settings.DEFAULTS.withThreads(1).withTarget(0).withIterations(200_000));

    assertThat(result.score().hard()).isZero();
    assertThat(result.score().cost()).isZero();
  }

  @Test
  void theFrontHasEachPointOnce() {
    Problem problem =
        Fixtures.problem(
            """
      facilities A, B, C
      location Yard at (0, 0) holds 3
      location Shed at (10, 0) holds 2
      zone Pit = (4, -3) (6, 3)
      obstacle Pit
      matrix t(facility, facility) { A -> B 1, B -> C 2, A -> C 4 }
      matrix walk(location, location) = walking
      minimize M: t * walk
      soft Noise: for each unique pair a, b where a.location == b.location penalize 50
      tradeoff Quiet: Noise
      current { A at Yard, B at Yard, C at Yard }
      """);

    Result result = Solver.solve(problem, Settings.DEFAULTS.withThreads(1).withIterations(2000));

    // The walk round the pit is 5 + 2 + 5.
    assertThat(result.front())
        .extracting(point -> point.score().cost())
        .containsExactly(150.0, 36.0 + 50);
    assertThat(SiteKind.of(problem).searchSpace(1).start(new Random(1), true))
        .containsExactly(0, 2, 3);
  }
}
