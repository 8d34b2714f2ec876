package org.laydown.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.solver.grid.GroundGrids.FIXED;
import static org.laydown.solver.grid.GroundGrids.region;
import static org.laydown.solver.grid.SmallGrids.facility;
import static org.laydown.solver.grid.SmallGrids.fix;
import static org.laydown.solver.grid.SmallGrids.pairs;
import static org.laydown.solver.grid.SmallGrids.unary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Terrain;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.kind.SiteKind;

class GroundSearchTest {
  private static final int SITES = Integer.getInteger("ground.seeds", 30);
  private static final Settings BRIEF = Settings.DEFAULTS.withThreads(1).withIterations(1500);

  @Test
  void findsWhatEnumerationFindsAndNamesOnlyTrueConflicts() {
    int infeasible = 0;
    for (int seed = 0; seed < SITES; seed++) {
      Problem problem = GroundGrids.random(seed, seed % 20 == 0 ? 3 : 2, 6, 4);
      double optimum = optimum(problem, problem.terms());
      Result result = Solver.solve(problem, BRIEF.withAlternatives(3));
      if (Double.isFinite(optimum)) {
        assertThat(result.score().hard()).as("seed " + seed).isZero();
        assertThat(result.score().cost()).as("seed " + seed).isCloseTo(optimum, within(1e-9));
        assertThat(result.alternatives())
            .allMatch(other -> problem.score(other.layout()).feasible());
      } else {
        assertThat(result.status()).as("seed " + seed).isEqualTo(Status.INFEASIBLE);
        assertThat(optimum(problem, result.conflict())).as("seed " + seed).isInfinite();
        infeasible++;
      }
    }
    assertThat(infeasible).isBetween(SITES / 10, SITES * 2 / 3);
  }

  @ParameterizedTest
  @CsvSource({"30, 3, 7, 5", "8, 9, 12, 9", "2, 70, 24, 20"})
  void aWorkingLayoutAgreesWithThePlainScorerAfterAnyMoves(
      int sites, int movable, int columns, int rows) {
    for (int seed = 0; seed < sites; seed++) {
      Problem problem = GroundGrids.random(seed, movable, columns, rows);
      SearchSpace searchSpace = SiteKind.of(problem).searchSpace(1);
      RandomGenerator random = new SplittableRandom(seed);
      WorkingLayout layout = searchSpace.newLayout(searchSpace.start(random, true), random);
      for (int step = 0; step < 150; step++) {
        int f = FIXED + random.nextInt(movable);
        int[] candidates = searchSpace.candidates(f);
        int to =
            random.nextBoolean()
                ? candidates[random.nextInt(candidates.length)]
                : layout.placement(FIXED + random.nextInt(movable)) + random.nextInt(2);
        double price = layout.price(f, to);
        if (Double.isFinite(price)) {
          assertThat(layout.price(f, to, price + 0.01)).isCloseTo(price, within(1e-5));
          assertThat(layout.price(f, to, price - 0.01)).isGreaterThanOrEqualTo(price - 0.01);
        }
        double expected = layout.value() + price;
        if (Double.isFinite(expected) && random.nextInt(3) > 0) {
          layout.move(f, to);
          Score plain = problem.score(searchSpace.layout(layout.placements()));
          assertThat(layout.value()).as("seed " + seed).isCloseTo(expected, within(1e-5));
          assertThat(layout.hard()).as("seed " + seed).isEqualTo(plain.hard());
          assertThat(layout.cost()).as("seed " + seed).isCloseTo(plain.cost(), within(1e-7));
        }
      }
    }
  }

  @Test
  void aMoveIsKeptExactlyIfItsTrueChangeIsBelowTheLimit() {
    int kept = 0;
    for (int seed = 0; seed < SITES; seed++) {
      Problem problem = GroundGrids.random(seed, 6, 10, 8);
      GridSearchSpace searchSpace = (GridSearchSpace) SiteKind.of(problem).searchSpace(1);
      GridModel model = searchSpace.model();
      SplitMix64 random = new SplitMix64(seed);
      Positions at = new Positions(model);
      at.load(searchSpace.start(random, false));
      Penalties penalties = new Penalties(model, at);
      penalties.strict(20);
      MovePricer trial = new MovePricer(model, at, penalties);
      trial.permit(model.movable);
      trial.forget();
      for (int step = 0; step < 60; step++) {
        int[] before = at.numbers();
        int[] after = before.clone();
        trial.clear();
        for (int i = random.nextInt(3); i >= 0; i--) {
          int f = FIXED + random.nextInt(6);
          int to = model.candidates[f].any(random);
          if (trial.add(
              f, model.lattice.column(to), model.lattice.row(to), model.lattice.turn(to))) {
            after[f] = to;
          }
        }
        Score was = problem.score(searchSpace.layout(before));
        Score is = problem.score(searchSpace.layout(after));
        double change = is.cost() - was.cost() + 20 * (is.hard() - was.hard());
        double margin =
            (random.nextBoolean() ? 1 : -1) * (random.nextBoolean() ? 1e-6 : random.nextDouble(50));
        assertThat(trial.keepIfBelow(change + margin)).as("seed " + seed).isEqualTo(margin > 0);
        assertThat(at.numbers()).isEqualTo(margin > 0 ? after : before);
        kept += margin > 0 ? 1 : 0;
      }
    }
    assertThat(kept).isGreaterThan(20 * SITES);
  }

  @Test
  void everyAlgorithmKeepsAWayIn() {
    Problem problem = huddle(true);
    Layout walledIn = Solver.solve(huddle(false), BRIEF).layout();
    assertThat(problem.score(walledIn).hard()).isPositive();
    for (Algorithm algorithm : Solver.algorithms()) {
      if (!algorithm.name().equals("exact")) {
        Settings settings = BRIEF.withIterations(1).withAlgorithm(algorithm.name());
        for (Parameter parameter : algorithm.parameters()) {
          if (Set.of("population", "ants", "descents", "clones").contains(parameter.name())) {
            settings = settings.withParameter(parameter.name(), 4);
          }
        }
        assertThat(Solver.solve(problem, settings).score().hard()).as(algorithm.name()).isZero();
      }
    }
  }

  @Test
  void aRunOnTwoThreadsRepeats() {
    Settings settings = BRIEF.withThreads(2).withIterations(400);
    assertThat(Solver.solve(GroundGrids.random(3, 9, 14, 10), settings).layout())
        .isEqualTo(Solver.solve(GroundGrids.random(3, 9, 14, 10), settings).layout());
  }

  @Test
  void steersARowOfFacilitiesNextToEachOtherOnAFineGrid() {
    List<Facility> cabins =
        IntStream.range(0, 12).mapToObj(f -> facility(f, 6 + f % 3, 3, true)).toList();
    Terrain terrain = Terrain.builder(12).build();
    Flows.Builder row = Flows.builder();
    IntStream.range(1, 12).forEach(f -> row.add(f - 1, f, 1));
    Problem problem =
        Problem.builder(cabins, new Space.Grid(100, 80, 0.5, null))
            .add(pairs("Row", true, row.build(), terrain.nextTo()))
            .add(unary("Spread", false, (f, at) -> (f % 2 == 0 ? 1 : -1) * ((Footprint) at).x()))
            .build();
    assertThat(Solver.solve(problem, BRIEF.withIterations(1000)).score().hard()).isZero();
  }

  @Test
  void aJointCostAloneIsSearchedAndNotCalledOptimal() {
    List<Facility> all = IntStream.range(0, 4).mapToObj(f -> facility(f, 2, 2, false)).toList();
    Term reward = unary("West", false, new GroundGrids.Crowding(Set.of(0, 1, 2, 3), 2, -10, 0));
    Result result =
        Solver.solve(
            Problem.builder(all, new Space.Grid(30, 6, 1, null)).add(reward).build(), BRIEF);
    assertThat(result.score().cost()).isEqualTo(-30);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void namesTheRuleAndTheBuildingThatLeaveNoPlaceWithAWayIn() {
    Footprint wall = new Footprint(3, 0, 1, 18);
    Terrain terrain =
        Terrain.builder(2)
            .boundary(region(0, 0, 40, 20))
            .building(0, wall, null, List.of())
            .build();
    Problem problem =
        Problem.builder(
                List.of(facility(0, 1, 18, false), facility(1, 5, 5, false)),
                new Space.Grid(40, 20, 1, null))
            .terrain(terrain)
            .add(fix(0, wall))
            .add(
                pairs(
                    "Beside the point",
                    true,
                    SmallGrids.link(0, 1),
                    new PairCost.Above(Measure.GAP, 20)))
            .add(unary("Way in", true, terrain.reachable(List.of(1), region(0, 0, 1, 1), 3)))
            .build();
    Result result = Solver.solve(problem, BRIEF.withIterations(20));
    assertThat(result.score().hard()).isEqualTo(1);
    assertThat(result.conflict())
        .extracting(Term::name)
        .contains("Fix 0", "Way in")
        .doesNotContain("Beside the point");
  }

  /** Five facilities that all want to stand round the first, and a gate in a corner. */
  private static Problem huddle(boolean withAccess) {
    List<Facility> all = IntStream.range(0, 6).mapToObj(f -> facility(f, 1, 1, false)).toList();
    Footprint gate = new Footprint(0, 0, 1, 1);
    Terrain terrain =
        Terrain.builder(6).boundary(region(0, 0, 5, 4)).building(5, gate, null, List.of()).build();
    Flows.Builder trips = Flows.builder();
    IntStream.range(1, 5).forEach(f -> trips.add(0, f, 10));
    Problem.Builder site =
        Problem.builder(all, new Space.Grid(5, 4, 1, null))
            .terrain(terrain)
            .add(fix(5, gate))
            .add(pairs("Walking", false, trips.build(), terrain.walking()));
    if (withAccess) {
      site.add(unary("Way in", true, terrain.reachable(List.of(0, 1, 2, 3, 4), 5, 1)));
    }
    return site.build();
  }

  /**
   * The least cost of a layout that meets some terms, by the plain scorer; infinite if none does.
   */
  private static double optimum(Problem problem, List<Term> terms) {
    List<Placement> fixed =
        problem.terms().subList(0, FIXED).stream()
            .map(term -> ((UnaryCost.Fixed) ((Term.Unary) term).cost()).placement())
            .toList();
    return optimum(problem, terms, new ArrayList<>(fixed));
  }

  private static double optimum(Problem problem, List<Term> terms, List<Placement> placed) {
    if (placed.size() == problem.facilities().size()) {
      Layout layout = new Layout(placed);
      boolean met =
          terms.stream().filter(Term::hard).allMatch(t -> problem.matches(t, layout).isEmpty());
      return met ? problem.score(layout).cost() : Double.POSITIVE_INFINITY;
    }
    Space.Grid grid = (Space.Grid) problem.space();
    Size size = problem.facilities().get(placed.size()).size();
    PairCost overlap = problem.terrain().orElseThrow().measure(Measure.OVERLAP);
    double best = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < (size.rotatable() ? 2 : 1); turn++) {
      double width = turn == 0 ? size.width() : size.height();
      double height = turn == 0 ? size.height() : size.width();
      for (int x = 0; x + width <= grid.width(); x++) {
        for (int y = 0; y + height <= grid.height(); y++) {
          Footprint at = new Footprint(x, y, width, height);
          if (grid.boundary().covers(at)
              && placed.stream().allMatch(other -> overlap.between(at, other) < 1e-7)) {
            placed.add(at);
            best = Math.min(best, optimum(problem, terms, placed));
            placed.remove(placed.size() - 1);
          }
        }
      }
    }
    return best;
  }
}
