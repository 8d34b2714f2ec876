package org.laydown.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.solver.grid.SmallGrids.facility;
import static org.laydown.solver.grid.SmallGrids.fix;
import static org.laydown.solver.grid.SmallGrids.link;
import static org.laydown.solver.grid.SmallGrids.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.SplitMix64;

class CrowdedPlotTest {
  private static Settings iterations(long count) {
    return Settings.DEFAULTS.withThreads(1).withIterations(count);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsTheBestOrderOfAFullRow(boolean upright) {
    for (int seed = 0; seed < 3; seed++) {
      RandomGenerator random = new SplittableRandom(seed);
      int[] lengths = random.ints(15, 1, 40).toArray();
      int[][] flows = new int[lengths.length][lengths.length];
      Flows.Builder links = Flows.builder();
      List<Facility> facilities = new ArrayList<>();
      for (int a = 0; a < lengths.length; a++) {
        facilities.add(facility(a, upright ? 1 : lengths[a], upright ? lengths[a] : 1, false));
        for (int b = 0; b < a; b++) {
          flows[a][b] = random.nextInt(10);
          flows[b][a] = flows[a][b];
          links.add(a, b, flows[a][b]);
        }
      }
      int length = Arrays.stream(lengths).sum();
      Problem row =
          Problem.builder(
                  facilities, new Space.Grid(upright ? 1 : length, upright ? length : 1, 1, null))
              .add(pairs("Travel", false, links.build(), Measure.EUCLIDEAN))
              .build();

      Score found = Solver.solve(row, iterations(1500)).score();

      assertThat(found.feasible()).isTrue();
      assertThat(found.cost()).isCloseTo(bestOrder(lengths, flows), within(1e-6));
    }
  }

  /**
   * By dynamic programming: half of each facility lies in the cut before it, and half in that
   * after.
   */
  private static double bestOrder(int[] lengths, int[][] flows) {
    double[] cut = new double[1 << lengths.length];
    double[] least = new double[cut.length];
    for (int set = 1; set < cut.length; set++) {
      int last = Integer.numberOfTrailingZeros(set);
      cut[set] = cut[set ^ 1 << last];
      for (int f = 0; f < lengths.length; f++) {
        cut[set] += (set >> f & 1) == 0 ? flows[last][f] : -flows[last][f];
      }
      least[set] = Double.POSITIVE_INFINITY;
      for (int f = 0; f < lengths.length; f++) {
        int before = set & ~(1 << f);
        if (before != set) {
          least[set] =
              Math.min(least[set], least[before] + lengths[f] * (cut[before] + cut[set]) / 2);
        }
      }
    }
    return least[cut.length - 1];
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 25, 60})
  void fillsAPlotThatWasCutIntoPieces(int count) {
    for (int seed = 0; seed < 3; seed++) {
      assertThat(
              Solver.solve(
                      site(pieces(seed, count), seed).build(),
                      iterations(20_000).withTarget(Double.MAX_VALUE))
                  .score()
                  .feasible())
          .as("site %d", seed)
          .isTrue();
    }
  }

  @Test
  void packsRoundWhatIsFixedAndKeepsHardLinks() {
    for (int seed = 0; seed < 5; seed++) {
      List<Footprint> pieces = pieces(seed, 18);
      double apart = Measure.EUCLIDEAN.between(pieces.get(2), pieces.get(3));
      Problem problem =
          site(pieces, seed)
              .add(fix(0, pieces.get(0)))
              .add(fix(1, pieces.get(1)))
              .add(pairs("Apart", true, link(2, 3), new PairCost.Below(Measure.EUCLIDEAN, apart)))
              .build();
      GridSearchSpace space = new GridSearchSpace(problem, (Space.Grid) problem.space(), 1);

      int[] packed =
          new SkylinePacker(space.model(), new SplitMix64(seed)).search(50_000, () -> true);

      assertThat(problem.score(space.layout(packed)).feasible()).as("site %d", seed).isTrue();
    }
  }

  @Test
  void packsEachPhase() {
    Problem whole =
        Phases.builder()
            .add("Early", 1, site(pieces(1, 40), 1).build())
            .add("Late", 1, site(pieces(1, 40), 2).build())
            .build();

    assertThat(
            Solver.solve(whole, iterations(20_000).withTarget(Double.MAX_VALUE)).score().feasible())
        .isTrue();
  }

  @Test
  void pushingAndOvertakingMakeNoOverlap() {
    Problem problem = site(pieces(4, 20).subList(0, 15), 4).build();
    GridSearchSpace space = new GridSearchSpace(problem, (Space.Grid) problem.space(), 1);
    GridModel model = space.model();
    SplitMix64 random = new SplitMix64(4);
    Positions at = new Positions(model);
    at.load(new SkylinePacker(model, random).search(1000, () -> true));
    Penalties penalties = new Penalties(model, at);
    penalties.strict(space.strictPenalty());
    MovePricer trial = new MovePricer(model, at, penalties);
    trial.permit(model.movable);
    trial.forget();
    PushMoves pushes = new PushMoves(model, at, trial, random);
    Overtaking overtaking = new Overtaking(model, at, trial, random);
    int chains = 0;
    int passes = 0;
    for (int i = 0; i < 3000; i++) {
      int f = random.nextInt(model.facilities);
      int g = random.nextInt(model.facilities);
      double before = problem.score(space.layout(at.numbers())).cost();
      passes += overtaking.move(f, 0);
      double after = problem.score(space.layout(at.numbers())).cost();
      assertThat(after).isLessThanOrEqualTo(before + 1e-6);
      double price = 0;
      if (i % 3 == 0
          ? pushes.shove(f, 6)
          : i % 3 == 1 ? pushes.wedge(f, g) : pushes.exchange(f, g)) {
        chains += trial.size() > 2 ? 1 : 0;
        price = trial.hover();
        trial.keep();
      }
      Score score = problem.score(space.layout(at.numbers()));
      assertThat(score.feasible()).isTrue();
      assertThat(score.cost()).isCloseTo(after + price, within(1e-5));
    }
    assertThat(chains).isGreaterThan(50);
    assertThat(passes).isGreaterThan(50);
  }

  @Test
  void pricesManyLinksAsThePlainScorerDoes() {
    RandomGenerator random = new SplittableRandom(7);
    Flows.Builder links = Flows.builder();
    List<Facility> facilities = new ArrayList<>();
    for (int a = 0; a < 31; a++) {
      facilities.add(facility(a, 1.5, 2, true));
      for (int b = 0; b < a; b += 1 + a % 2) {
        links.add(a, b, random.nextInt(1, 9));
      }
    }
    Problem problem =
        Problem.builder(facilities, new Space.Grid(40, 40, 1, null))
            .add(pairs("Travel", false, links.build(), Measure.EUCLIDEAN))
            .build();
    GridSearchSpace space = new GridSearchSpace(problem, (Space.Grid) problem.space(), 1);

    WorkingLayout layout = space.newLayout(space.start(random, false), random);

    assertThat(layout.cost())
        .isCloseTo(problem.score(space.layout(layout.placements())).cost(), within(1e-6));
  }

  /** A square of 100 cells a side, cut up and then trimmed to 96% full. */
  private static List<Footprint> pieces(long seed, int count) {
    Random random = new Random(seed);
    List<Footprint> pieces = new ArrayList<>(List.of(new Footprint(0, 0, 100, 100)));
    while (pieces.size() < count) {
      pieces.sort(Comparator.comparingDouble(piece -> -piece.width() * piece.height()));
      Footprint p = pieces.remove(0);
      double at = Math.rint(Math.max(p.width(), p.height()) * random.nextDouble(0.3, 0.7));
      if (p.width() > p.height()) {
        pieces.add(new Footprint(p.x(), p.y(), at, p.height()));
        pieces.add(new Footprint(p.x() + at, p.y(), p.width() - at, p.height()));
      } else {
        pieces.add(new Footprint(p.x(), p.y(), p.width(), at));
        pieces.add(new Footprint(p.x(), p.y() + at, p.width(), p.height() - at));
      }
    }
    for (double waste = 0; waste < 400; ) {
      int i = random.nextInt(count);
      Footprint p = pieces.get(i);
      pieces.set(i, new Footprint(p.x(), p.y(), p.width() - 1, p.height()));
      waste += p.height();
    }
    Collections.shuffle(pieces, random);
    return pieces;
  }

  private static Problem.Builder site(List<Footprint> pieces, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Facility> facilities = new ArrayList<>();
    Flows.Builder links = Flows.builder();
    for (Footprint piece : pieces) {
      int f = facilities.size();
      facilities.add(facility(f, piece.width(), piece.height(), f % 2 == 0));
      links.add(
          f, (f + 1 + random.nextInt(pieces.size() - 1)) % pieces.size(), random.nextInt(1, 9));
    }
    return Problem.builder(facilities, new Space.Grid(100, 100, 1, null))
        .add(pairs("Travel", false, links.build(), Measure.EUCLIDEAN));
  }
}
