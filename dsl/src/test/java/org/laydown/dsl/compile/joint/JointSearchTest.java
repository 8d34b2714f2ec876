package org.laydown.dsl.compile.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.score.IncrementalCost;
import org.laydown.solver.score.RunningCost;

/** The search on a site that is large enough for swaps to be guessed before they are priced. */
class JointSearchTest {
  private static final int FACILITIES = 18;

  private static final String RULES =
      """
      group toilets = F0..F2
      group cranes = F3, F4
      group stores = F5..F9
      matrix metres(location, location) = euclidean
      minimize Travel: trips * metres
      soft Walk: for each facility f penalize f.people * min(metres(f, t) for t in toilets)
      soft Crowding: when true penalize 30 * max(0, count(f in slab for f in facilities) - 2)
      soft Slewing: when true reward max(angle(s, F3, F10) for s in stores) / 3
      hard Lifts: for each facility f where f in stores and not any(metres(f, c) <= 25 for c in cranes)
      hard Load: when sum(f.people for f in facilities where f in slab) > 14
      """;

  private static Problem site(boolean grid) {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    List<String> flows = new ArrayList<>();
    for (int f = 0; f < FACILITIES; f++) {
      lines.add(
          "facility F"
              + f
              + (grid ? " size 6 x 8 rotatable" : "")
              + " with people = "
              + (1 + random.nextInt(6)));
      flows.add("F" + f + " -> F" + (f + 5) % FACILITIES + " " + (1 + random.nextInt(9)));
    }
    for (int l = 0; !grid && l < FACILITIES + 2; l++) {
      lines.add(
          "location L"
              + l
              + " at ("
              + (l % 5 * 15 + random.nextInt(6))
              + ", "
              + (l / 5 * 15 + random.nextInt(6))
              + ")");
    }
    lines.add(grid ? "grid 70 x 50 cell 2 zone slab = (20, 10) (50, 40)" : "group slab = L5..L10");
    lines.add("matrix trips(facility, facility) { " + String.join(", ", flows) + " }");
    return Fixtures.problem(String.join("\n", lines) + "\n" + RULES);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWorkingLayoutKeepsTheFiguresOfTheText(boolean grid) {
    Problem problem = site(grid);
    SearchSpace space = SiteKind.of(problem).searchSpace(1);
    Random random = new Random(2);
    WorkingLayout working = space.newLayout(space.start(random, false), random);
    for (int move = 0; move < 300; move++) {
      int facility = random.nextInt(FACILITIES);
      int[] candidates = space.candidates(facility);
      int to = candidates[random.nextInt(candidates.length)];
      double expected = working.value() + working.price(facility, to);
      if (Double.isFinite(expected) && random.nextBoolean()) {
        working.move(facility, to);
        Score score =
            problem.score(
                new Layout(
                    IntStream.range(0, FACILITIES)
                        .mapToObj(f -> space.placement(f, working.placement(f)))
                        .toList()));
        assertThat(working.value()).isCloseTo(expected, within(1e-6));
        assertThat(working.cost()).isCloseTo(score.cost(), within(1e-8));
        assertThat(working.hard()).isEqualTo(score.hard());
      }
    }
  }

  @Test
  void aFacilityIsPricedAtEveryLocationAtOnce() {
    Problem problem = site(false);
    List<Location> locations = ((Space.Locations) problem.space()).all();
    for (Term term : problem.terms()) {
      if (!term.hard()
          && term instanceof Term.Unary unary
          && unary.cost() instanceof IncrementalCost cost) {
        Placement[] at = locations.subList(0, FACILITIES).toArray(Placement[]::new);
        RunningCost running = cost.running(at);
        running.reset();
        for (int f : cost.reads()) {
          double[] amounts = new double[locations.size()];
          running.addAtEachLocation(f, 2, amounts);
          for (int empty = FACILITIES; empty < locations.size(); empty++) {
            at[f] = locations.get(empty);
            // Angles are rough here.
            assertThat(amounts[empty] - amounts[f])
                .isCloseTo(2 * running.change(new int[] {f}, 1), within(0.2));
          }
          at[f] = locations.get(f);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noSwapImprovesTheResult(int seed) {
    Problem problem = site(false);
    Result result =
        Solver.solve(problem, Settings.DEFAULTS.withSeed(seed).withThreads(1).withIterations(1500));
    assertThat(result.score().feasible()).isTrue();
    for (int f = 0; f < FACILITIES; f++) {
      for (Location to : ((Space.Locations) problem.space()).all()) {
        Score moved = problem.score(result.layout().moved(f, to));
        assertThat(!moved.feasible() || moved.cost() > result.score().cost() - 1e-9).isTrue();
      }
    }
  }

  @Test
  void onAGridTheRulesAreMet() {
    Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(150);
    assertThat(Solver.solve(site(true), settings).score().feasible()).isTrue();
  }

  @Test
  void everyAlgorithmFindsAFeasibleLayoutOfASmallSite() throws URISyntaxException {
    Problem problem =
        Sites.read(Path.of(getClass().getResource("/cases/many-1.site").toURI()))
            .problem()
            .orElseThrow();
    for (Algorithm algorithm : Solver.algorithms()) {
      Score score =
          Solver.solve(
                  problem,
                  Settings.DEFAULTS
                      .withAlgorithm(algorithm.name())
                      .withThreads(1)
                      .withIterations(10))
              .score();
      assertThat(score.feasible()).as(algorithm.name()).isTrue();
      assertThat(score.cost()).as(algorithm.name()).isGreaterThan(485.99);
    }
  }
}
