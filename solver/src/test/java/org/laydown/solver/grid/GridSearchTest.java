package org.laydown.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.solver.grid.SmallGrids.facility;
import static org.laydown.solver.grid.SmallGrids.link;
import static org.laydown.solver.grid.SmallGrids.pairs;
import static org.laydown.solver.grid.SmallGrids.unary;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;

class GridSearchTest {
  private static Settings iterations(long count) {
    return Settings.DEFAULTS.withThreads(1).withIterations(count);
  }

  @Test
  void matchesEnumerationOnSmallSites() {
    int feasible = 0;
    for (int seed = 0; seed < 40; seed++) {
      Problem problem =
          seed % 4 == 0 ? SmallGrids.random(seed, 4, 4) : SmallGrids.random(seed, 3, 6);
      Score best = enumerate(problem, new ArrayList<>(List.of(SmallGrids.pin(problem))));
      Result result = Solver.solve(problem, iterations(6000));

      assertThat(result.score().feasible()).as("site %d", seed).isEqualTo(best.feasible());
      if (best.feasible()) {
        feasible++;
        assertThat(result.score().cost()).as("site %d", seed).isCloseTo(best.cost(), within(1e-8));
      }
    }
    assertThat(feasible).isBetween(20, 39);
  }

  /** The plain scorer's best over every corner and orientation of the facilities still to place. */
  private static Score enumerate(Problem problem, List<Placement> placed) {
    if (placed.size() == problem.facilities().size()) {
      return problem.score(new Layout(placed));
    }
    Space.Grid grid = (Space.Grid) problem.space();
    Size size = Objects.requireNonNull(problem.facilities().get(placed.size()).size());
    Score best = new Score(Double.POSITIVE_INFINITY, 0, List.of());
    for (int turn = 0; turn < (size.rotatable() ? 2 : 1); turn++) {
      double width = turn == 0 ? size.width() : size.height();
      double height = turn == 0 ? size.height() : size.width();
      for (int x = 0; x * grid.cell() + width < grid.width() + 1e-9; x++) {
        for (int y = 0; y * grid.cell() + height < grid.height() + 1e-9; y++) {
          placed.add(
              new Footprint(
                  Math.rint(10 * x * grid.cell()) / 10,
                  Math.rint(10 * y * grid.cell()) / 10,
                  width,
                  height));
          Score score = enumerate(problem, placed);
          best = score.betterThan(best) ? score : best;
          placed.remove(placed.size() - 1);
        }
      }
    }
    return best;
  }

  @Test
  void resultsHoldUpInIndependentGeometry() {
    for (int seed = 0; seed < 8; seed++) {
      Problem problem = SmallGrids.random(seed, 14, 11);
      Space.Grid grid = (Space.Grid) problem.space();
      Result result = Solver.solve(problem, iterations(600));
      List<Rectangle2D> boxes = new ArrayList<>();

      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      for (Placement placement : result.layout().placements()) {
        Footprint at = (Footprint) placement;
        Rectangle2D box =
            new Rectangle2D.Double(
                at.x() + 1e-9, at.y() + 1e-9, at.width() - 2e-9, at.height() - 2e-9);
        assertThat(new Rectangle2D.Double(0, 0, grid.width(), grid.height()).contains(box))
            .isTrue();
        assertThat(boxes).noneMatch(box::intersects);
        if (!boxes.isEmpty()) {
          assertThat(Math.IEEEremainder(at.x(), grid.cell())).isCloseTo(0, within(1e-9));
          assertThat(Math.IEEEremainder(at.y(), grid.cell())).isCloseTo(0, within(1e-9));
        }
        boxes.add(box);
      }
    }
  }

  @Test
  void packsAPinwheelThatLeavesNoRoomAndStopsAsNothingCosts() {
    List<Facility> pieces =
        List.of(
            facility(0, 7, 3, false),
            facility(1, 4, 6, true),
            facility(2, 8, 4, true),
            facility(3, 3, 7, false),
            facility(4, 4, 3, false));
    Problem problem = Problem.builder(pieces, new Space.Grid(11, 10, 1, null)).build();

    Result result = Solver.solve(problem, iterations(100_000));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.stopReason()).isEqualTo(StopReason.FINISHED);
  }

  @Test
  void breaksAsLittleAsItMustOnAnOverfullSite() {
    List<Facility> six = IntStream.range(0, 6).mapToObj(f -> facility(f, 5, 5, false)).toList();
    Problem problem = Problem.builder(six, new Space.Grid(10, 10, 1, null)).build();

    assertThat(Solver.solve(problem, iterations(2000)).score().hard()).isEqualTo(2);
  }

  @Test
  void placesTheRestWhenOneFacilityIsLargerThanThePlot() {
    Problem problem =
        Problem.builder(
                List.of(facility(0, 30, 2, true), facility(1, 3, 3, false)),
                new Space.Grid(10, 10, 1, null))
            .build();

    Result result = Solver.solve(problem, iterations(500));

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.score().hard()).isEqualTo(1);
  }

  @Test
  void leavesAFacilityWhereItIsIfMovingDoesNotPay() {
    Footprint today = new Footprint(170, 30, 10, 10);
    Problem problem =
        Problem.builder(
                List.of(facility(0, 10, 10, false), facility(1, 10, 10, false)),
                new Space.Grid(200, 200, 1, null))
            .add(pairs("Travel", false, link(0, 1), Measure.EUCLIDEAN))
            .add(unary("Moving", false, (f, at) -> f == 0 && !at.equals(today) ? 5 : 0))
            .current(0, today)
            .build();

    for (int seed = 0; seed < 10; seed++) {
      assertThat(Solver.solve(problem, iterations(3000).withSeed(seed)).score().cost())
          .isEqualTo(10);
    }
  }

  @Test
  void repeatsExactlyAndOffersAlternatives() {
    Problem problem = SmallGrids.random(3, 8, 12);
    Settings settings = iterations(4000).withThreads(2).withAlternatives(3);

    Result result = Solver.solve(problem, settings);
    Result again = Solver.solve(problem, settings);

    assertThat(again.layout()).isEqualTo(result.layout());
    assertThat(again.alternatives()).isEqualTo(result.alternatives());
    assertThat(result.alternatives())
        .hasSize(3)
        .extracting(Solution::layout)
        .doesNotHaveDuplicates()
        .doesNotContain(result.layout());
  }
}
