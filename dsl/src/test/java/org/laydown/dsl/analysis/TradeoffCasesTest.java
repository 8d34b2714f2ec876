package org.laydown.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Tradeoff;

/** The first line of each case gives its whole front, found by an independent enumeration. */
class TradeoffCasesTest {
  private static List<String> front(Problem problem, long seed) {
    Tradeoff aim = problem.tradeoff().orElseThrow();
    Settings settings = Settings.DEFAULTS.withSeed(seed).withThreads(1).withIterations(2000);
    return Solver.solve(problem, settings).front().stream()
        .map(Solution::score)
        .map(score -> Math.round(aim.rest(score)) + "/" + Math.round(aim.traded(score)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theWholeFrontIsFoundOnEachOfTenSeeds(int number) throws Exception {
    Path file = Path.of(getClass().getResource("/cases/tradeoff-" + number + ".site").toURI());
    String[] stated = Files.readAllLines(file).get(0).split("front ", 2)[1].split(" ", -1);
    Site site = Sites.read(file);
    assertThat(site.diagnostics()).isEmpty();
    for (int seed = 1; seed <= 10; seed++) {
      assertThat(front(site.problem().orElseThrow(), seed))
          .as("seed %d", seed)
          .containsExactly(stated);
    }
  }

  /** The office is at 0. Each of two toilets is safe far from it and handy close to it. */
  @Test
  void bothAimsMayBeRulesOverMany() {
    Problem problem =
        Fixtures.problem(
            """
            facilities Office, WC1, WC2
            group toilets = WC1, WC2
            location 1 at (0, 0)
            location 2 at (10, 0)
            location 3 at (20, 0)
            location 4 at (70, 0)
            location 5 at (80, 0)
            fix Office at 1
            matrix metres(location, location) = euclidean
            soft "Walk": when true penalize min(metres(Office, t) for t in toilets)
            soft "Smell": when true penalize 9 * count(metres(Office, t) < 15 for t in toilets)
              + 4 * count(metres(Office, t) < 50 for t in toilets)
            tradeoff "Comfort": "Smell"
            """);
    assertThat(front(problem, 1)).containsExactly("10/13", "20/4", "70/0");
  }

  /**
   * Travel is A to B plus twice B to C, and the hazard is 20 less A to C. Only two fit in the yard,
   * so the least travel has B and C there and A next to it.
   */
  @Test
  void facilitiesMayShareALocation() {
    Problem problem =
        Fixtures.problem(
            """
            facilities A, B, C
            location Yard at (0, 0) holds 2
            location Near at (5, 0)
            location Far at (12, 0)
            location Beyond at (-8, 0)
            matrix trips(facility, facility) { A -> B 1, B -> C 2 }
            matrix metres(location, location) = euclidean
            minimize "Travel": trips * metres
            soft "Hazard": when true penalize 20 - metres(A, C)
            tradeoff "Safety": "Hazard"
            """);
    assertThat(front(problem, 1)).containsExactly("5/15", "8/12", "12/8", "18/7", "27/0");
  }

  @Test
  void eachEstimateOfUncertainDataHasItsOwnFront() {
    Problem problem =
        Fixtures.problem(
            """
            facilities A, B
            locations 1..3
            symmetric matrix d(location, location) { 1 -> 2 1, 1 -> 3 3, 2 -> 3 2 }
            matrix t(facility, facility) { A -> B 1/2/4 }
            minimize "Travel": t * d
            soft "Noise": for each unique pair a, b penalize 3 - d(a, b)
            tradeoff "Quiet": "Noise"
            """);
    assertThat(front(problem, 1)).containsExactly("2/2", "4/1", "6/0");
    assertThat(front(problem.at(Estimate.HIGH), 1)).containsExactly("4/2", "8/1", "12/0");
  }
}
