package org.laydown.solver.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.location.LocationSearchSpace;

/** A huge figure for "no way" must not hide the ordinary cells from the search. */
class ProhibitiveCellsTest {
  private static final int SIZE = 30;

  enum Where {
    AMONG_DISTANCES,
    IN_A_TERM_OF_ITS_OWN,
    AMONG_SET_UP_COSTS
  }

  @ParameterizedTest
  @EnumSource(Where.class)
  void autoDoesAsWellAsWithAModestFigure(Where where) {
    Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(8000);
    double modest = Solver.solve(site(where, 1e6), settings).score().cost();
    assertThat(modest).isLessThan(1e6);
    assertThat(Solver.solve(site(where, 1e15), settings).score().cost()).isLessThan(1.01 * modest);
  }

  @ParameterizedTest
  @EnumSource(Where.class)
  void aWorkingLayoutKeepsTheSmallCellsDigits(Where where) {
    Problem problem = site(where, 1e15);
    Layout good =
        Solver.solve(problem, Settings.DEFAULTS.withThreads(1).withIterations(2000)).layout();
    int[] start = good.placements().stream().mapToInt(at -> ((Location) at).index()).toArray();
    Random random = new Random(1);
    WorkingLayout layout = SiteKind.of(problem).searchSpace(1).newLayout(start, random);
    for (int step = 0; step < 500; step++) {
      int facility = random.nextInt(SIZE);
      layout.move(facility, random.nextInt(SIZE));
      layout.move(facility, start[facility]);
    }
    assertThat(layout.cost()).isCloseTo(problem.score(good).cost(), within(1e-6));
  }

  @Test
  void roundingDustDoesNotMakeOrdinaryCellsProhibitive() {
    Random random = new Random(1);
    Matrix flows = Matrix.of(SIZE, SIZE, (a, b) -> random.nextInt(5));
    Matrix metres =
        Matrix.of(SIZE, SIZE, (p, q) -> p + q == 1 ? 1e-7 : 10 + 90 * random.nextDouble());
    Problem problem =
        RandomSites.empty(SIZE, SIZE).add(Term.travel("Travel", flows, metres)).build();
    assertThat(((LocationSearchSpace) SiteKind.of(problem).searchSpace(1)).hasProhibitiveCells())
        .isFalse();
  }

  static Problem site(Where where, double noWay) {
    Random random = new Random(1);
    Matrix flows =
        Matrix.of(
            SIZE, SIZE, (a, b) -> a < b && random.nextInt(5) == 0 ? 1 + random.nextInt(9) : 0);
    Matrix barred = Matrix.of(SIZE, SIZE, (p, q) -> p != q && random.nextInt(8) == 0 ? noWay : 0);
    Matrix metres =
        Matrix.of(SIZE, SIZE, (p, q) -> 10.1 * (Math.abs(p % 6 - q % 6) + Math.abs(p / 6 - q / 6)));
    Problem.Builder site = RandomSites.empty(SIZE, SIZE);
    if (where == Where.AMONG_DISTANCES) {
      Matrix both = Matrix.of(SIZE, SIZE, (p, q) -> Math.max(barred.at(p, q), metres.at(p, q)));
      return site.add(Term.travel("Travel", flows, both)).build();
    }
    site.add(Term.travel("Travel", flows, metres));
    return site.add(
            where == Where.IN_A_TERM_OF_ITS_OWN
                ? Term.travel("No way", flows, barred)
                : new Term.Unary("Set-up", false, Source.NONE, new UnaryCost.Table(barred)))
        .build();
  }
}
