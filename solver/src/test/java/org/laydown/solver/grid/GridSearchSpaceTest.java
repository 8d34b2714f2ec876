package org.laydown.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.laydown.solver.grid.SmallGrids.facility;
import static org.laydown.solver.grid.SmallGrids.fix;
import static org.laydown.solver.grid.SmallGrids.link;
import static org.laydown.solver.grid.SmallGrids.pairs;
import static org.laydown.solver.grid.SmallGrids.unary;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.kind.SiteKind;

class GridSearchSpaceTest {
  /** A strip of 10 x 2 cells with three facilities of 2 x 2. */
  private static Problem.Builder strip(double cell) {
    double side = 2 * cell;
    return Problem.builder(
        List.of(
            facility(0, side, side, true),
            facility(1, side, side, false),
            facility(2, side, side, false)),
        new Space.Grid(10 * cell, side, cell, null));
  }

  private static SearchSpace prepare(Problem.Builder site) {
    return SiteKind.of(site.build()).searchSpace(Settings.DEFAULTS.threads());
  }

  private static double[] xs(SearchSpace searchSpace, int facility) {
    return Arrays.stream(searchSpace.candidates(facility))
        .mapToDouble(number -> ((Footprint) searchSpace.placement(facility, number)).x())
        .toArray();
  }

  private static Term gap(double limit) {
    return pairs("Gap", true, link(1, 0), new PairCost.Below(Measure.GAP, limit));
  }

  @Test
  void aFixedFacilityAndItsKeepsShrinkTheOthersCandidates() {
    SearchSpace searchSpace =
        prepare(strip(1).add(fix(0, new Footprint(3.5, 0, 2, 2))).add(gap(1.5)));

    assertThat(xs(searchSpace, 0)).containsExactly(3.5);
    assertThat(xs(searchSpace, 1)).containsExactly(0, 7, 8);
    assertThat(xs(searchSpace, 2)).containsExactly(0, 1, 6, 7, 8);
    assertThat(searchSpace.conflict()).isEmpty();
  }

  @Test
  void cornersAreTheDecimalsThatAUserWouldWrite() {
    assertThat(xs(prepare(strip(0.1)), 0))
        .containsExactly(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8);
  }

  @Test
  void namesOnlyTheTermsThatLeaveAFacilityNoPlace() {
    SearchSpace searchSpace =
        prepare(
            strip(1)
                .add(unary("Idle", true, (f, at) -> ((Footprint) at).x() == 0 ? 1 : 0))
                .add(fix(0, new Footprint(4, 0, 2, 2)))
                .add(gap(3)));

    assertThat(searchSpace.conflict().orElseThrow())
        .extracting(Term::name)
        .containsExactly("Fix 0", "Gap", "Inside the site");
    assertThat(searchSpace.candidates(1)).isNotEmpty();
  }

  @Test
  void fixedFacilitiesThatOverlapAreAConflict() {
    SearchSpace searchSpace =
        prepare(
            strip(1)
                .add(fix(0, new Footprint(0, 0, 2, 2)))
                .add(fix(1, new Footprint(1.5, 0, 2, 2))));

    assertThat(searchSpace.conflict().orElseThrow())
        .extracting(Term::name)
        .containsExactly("Fix 0", "Fix 1", "No overlap");
  }

  @Test
  void startsFromTheCandidatesNearestToToday() {
    SearchSpace searchSpace =
        prepare(
            strip(1)
                .add(fix(0, new Footprint(4, 0, 2, 2)))
                .current(1, new Footprint(2.9, 0.2, 2, 2))
                .current(2, new Footprint(40, -3, 2, 2)));

    List<Placement> start =
        searchSpace.layout(searchSpace.start(new SplittableRandom(1), true)).placements();

    assertThat(start).extracting(at -> ((Footprint) at).x()).containsExactly(4.0, 2.0, 8.0);
  }

  @Test
  void aNudgeOrAMoveOfWhatCostsNothingIsTheSamePlan() {
    SearchSpace searchSpace =
        prepare(strip(1).add(pairs("Travel", false, link(0, 1), Measure.EUCLIDEAN)));
    int[] plan = {0, 3, 6};

    assertThat(searchSpace.samePlan(plan, new int[] {1, 4, 6})).isTrue();
    assertThat(searchSpace.samePlan(plan, new int[] {0, 3, 8})).isTrue();
    assertThat(searchSpace.samePlan(plan, new int[] {0, 8, 6})).isFalse();
  }

  @Test
  void aShiftedOrMirroredCopyIsTheSamePlanUnlessThePlotMatters() {
    Term travel = pairs("Travel", false, link(0, 1), Measure.EUCLIDEAN);
    SearchSpace bare = prepare(strip(1).add(travel));
    SearchSpace sloping =
        prepare(strip(1).add(travel).add(unary("Slope", false, (f, at) -> ((Footprint) at).x())));
    int[] plan = {0, 3, 6};

    for (int[] copy : List.of(new int[] {5, 8, 0}, new int[] {3, 0, 6})) {
      assertThat(bare.samePlan(plan, copy)).isTrue();
      assertThat(sloping.samePlan(plan, copy)).isFalse();
    }
  }

  @Test
  void refusesAGridWithTooManyCells() {
    Problem.Builder vast =
        Problem.builder(List.of(facility(0, 1, 1, false)), new Space.Grid(1e12, 1e12, 1, null));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> prepare(vast))
        .withMessageContaining("Use larger cells");
  }
}
