package org.laydown.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.solver.fixtures.RandomSites;

class PhasesTest {
  private static final Space.Grid GRID = new Space.Grid(40, 40, 1, null);

  private static Problem.Builder gridWith(Size size) {
    return Problem.builder(List.of(new Facility("Store", "", "", size)), GRID);
  }

  private static List<Move> moves(Problem before, Footprint from, Problem after, Footprint to) {
    Problem whole =
        Phases.builder()
            .add("Dig", 1, before)
            .add("Frame", 5, after)
            .onMove("Moving", false, Source.NONE, (f, old, now) -> 7)
            .build();
    Phases phases = whole.phases().orElseThrow();
    Layout plan = phases.join(List.of(new Layout(List.of(from)), new Layout(List.of(to))));
    List<Move> moves = phases.moves(plan, phases.all().get(1));
    assertThat(whole.score(plan).cost()).isEqualTo(7.0 * moves.size());
    return moves;
  }

  @ParameterizedTest
  @CsvSource({
    "4, 2, 0, 4, 2, false",
    "6, 3, 0, 6, 3, false",
    "2, 4, 0, 2, 4, false",
    "3, 3, 0, 3, 3, false",
    "4, 2, 1, 4, 2, true",
    "4, 2, 0, 2, 4, true",
    "6, 3, 0, 3, 6, true"
  })
  void onAGridAMoveIsAnotherCornerOrATurnButNotAnotherSize(
      double width, double height, double x, double across, double up, boolean moved) {
    Problem before = gridWith(new Size(4, 2, true)).build();
    Problem after = gridWith(new Size(width, height, true)).build();
    assertThat(moves(before, new Footprint(0, 0, 4, 2), after, new Footprint(x, 0, across, up)))
        .hasSize(moved ? 1 : 0);
  }

  private static List<Move> movesOfBuilding(Region before, Region after) {
    return moves(
        building(before), Terrain.footprintOf(before), building(after), Terrain.footprintOf(after));
  }

  private static Problem building(Region outline) {
    Footprint at = Terrain.footprintOf(outline);
    return gridWith(new Size(at.width(), at.height(), false))
        .terrain(Terrain.builder(1).building(0, at, outline, List.of()).build())
        .build();
  }

  @Test
  void aBuildingThatGrowsHasNotMovedButOneThatStandsElsewhereHas() {
    Region core = Region.of(new Footprint(10, 10, 10, 10));
    assertThat(movesOfBuilding(core, core.union(Region.of(new Footprint(2, 10, 8, 4))))).isEmpty();
    assertThat(movesOfBuilding(core, Region.of(new Footprint(25, 10, 10, 10)))).hasSize(1);
  }

  @Test
  void hardAmountsAreNotMultipliedAndNameTheirPhase() {
    Problem broken =
        RandomSites.empty(1, 2)
            .add(new Term.Unary("Never", true, Source.NONE, (f, at) -> 1))
            .build();
    Problem whole =
        Phases.builder()
            .add("Dig", 8, broken)
            .add("Frame", 20, broken)
            .stay("Stay", Source.NONE, List.of(0))
            .build();
    List<Location> locations = ((Space.Locations) whole.space()).all();
    assertThat(whole.score(new Layout(List.copyOf(locations))).hard()).isEqualTo(3);
    assertThat(whole.terms())
        .extracting(Term::name)
        .containsExactly("Never (Dig)", "Never (Frame)", "Stay (Dig to Frame)");
  }

  @Test
  void refusesPhasesThatDoNotFitTogether() {
    Problem site = RandomSites.empty(1, 2).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Phases.builder().add("Dig", 0, site))
        .withMessageContaining("Dig lasts 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Phases.builder().add("Dig", 1, site).add("Dig", 1, site))
        .withMessageContaining("Two phases");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Phases.builder()
                    .add("Dig", 1, site)
                    .add("Frame", 1, RandomSites.empty(1, 3).build()))
        .withMessageContaining("different locations");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Phases.builder().build())
        .withMessageContaining("no phase");
  }
}
