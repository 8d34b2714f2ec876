package org.laydown.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.laydown.solver.fixtures.RandomSites;

class ProblemTest {
  private static final List<Location> PLACES = Space.Locations.numbered(3).all();

  private static final Term TRAVEL =
      Term.travel(
          "Travel",
          Matrix.of(new double[][] {{2, 100_000}, {-0.5, 0}}),
          Matrix.of(new double[][] {{0, 1, 8}, {1, 0, 1}, {70_000, 1, 3}}));

  @Test
  void scoresEveryOrderedPairAndTheDiagonalPast32Bits() {
    Problem problem = RandomSites.empty(2, 3).add(TRAVEL).build();
    Layout layout = new Layout(List.of(PLACES.get(2), PLACES.get(0)));
    assertThat(problem.score(layout).cost()).isEqualTo(7_000_000_002.0);
    assertThat(problem.matches(TRAVEL, layout))
        .containsExactly(
            new Match(0, OptionalInt.empty(), 6),
            new Match(0, OptionalInt.of(1), 7e9),
            new Match(1, OptionalInt.of(0), -4));
  }

  @Test
  void refusesPartsThatDoNotFit() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RandomSites.empty(4, 3).build())
        .withMessage("There are 4 facilities and only 3 locations. Add locations.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RandomSites.empty(2, 4).add(TRAVEL).build())
        .withMessage("\"Travel\" has a 3 x 3 table. This site needs 4 x 4 there.");
    Layout crowded = new Layout(List.of(PLACES.get(1), PLACES.get(1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RandomSites.empty(2, 3).build().score(crowded))
        .withMessage("F0 and F1 both stand at location 2. Move one.");
  }
}
