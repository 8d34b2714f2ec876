package org.laydown.solver.phased;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.RandomChoice;
import org.laydown.solver.fixtures.PhasedSites;
import org.laydown.solver.score.PhasedWhatIf;

/** The running scores and prices on a site with phases, against the plain scorer. */
class PhasedLayoutTest {
  private static Problem site(long seed) {
    return (seed % 2 == 0
            ? PhasedSites.onLocations(seed, 3, 4, 6)
            : PhasedSites.onGrid(seed, 3, 4, 5, 4))
        .problem();
  }

  private static Offset<Double> roundingOf(double... sizes) {
    return within(1e-9 * (1 + Arrays.stream(sizes).map(Math::abs).sum()));
  }

  @Test
  void aMoveChangesTheValueByItsPriceAndKeepsTheScoreTrue() {
    for (long seed = 1; seed <= 40; seed++) {
      Problem whole = site(seed);
      PhasedSearchSpace space = new PhasedSearchSpace(whole, 1);
      RandomGenerator random = new SplittableRandom(seed);
      WorkingLayout layout = space.newLayout(space.start(random, false), random);
      for (int step = 0; step < 40; step++) {
        int facility = random.nextInt(whole.facilities().size());
        int placement = RandomChoice.pick(space.candidates(facility), random);
        int[] before = layout.placements();
        double value = layout.value();
        double price = layout.price(facility, placement);
        assertThat(layout.placements()).isEqualTo(before);
        if (Double.isFinite(price)) {
          layout.move(facility, placement);
          assertThat(layout.placement(facility)).isEqualTo(placement);
          assertThat(layout.value() - value)
              .as("seed %d", seed)
              .isCloseTo(price, roundingOf(value, price));
        }
        Score truth = whole.score(space.layout(layout.placements()));
        assertThat(layout.cost())
            .as("seed %d", seed)
            .isCloseTo(truth.cost(), roundingOf(truth.cost()));
        assertThat(layout.hard())
            .as("seed %d", seed)
            .isCloseTo(truth.hard(), roundingOf(truth.hard()));
      }
    }
  }

  @Test
  void aPriceBelowItsLimitIsExactAndSomeOthersAreSpared() {
    int spared = 0;
    for (long seed = 1; seed <= 60; seed++) {
      Problem whole = site(seed);
      PhasedSearchSpace space = new PhasedSearchSpace(whole, 1);
      RandomGenerator random = new SplittableRandom(seed);
      WorkingLayout layout = space.newLayout(space.start(random, false), random);
      for (int step = 0; step < 60; step++) {
        int facility = random.nextInt(whole.facilities().size());
        int placement = RandomChoice.pick(space.candidates(facility), random);
        double price = layout.price(facility, placement);
        if (Double.isFinite(price)) {
          double margin = 1e-6 * (1 + Math.abs(price) + Math.abs(layout.value()));
          assertThat(layout.price(facility, placement, price + margin))
              .as("seed %d", seed)
              .isCloseTo(price, roundingOf(layout.value(), price));
          double limit = price - 1e4;
          double figure = layout.price(facility, placement, limit);
          assertThat(figure).isGreaterThanOrEqualTo(limit);
          spared += Double.isInfinite(figure) ? 1 : 0;
          layout.move(facility, placement);
        }
      }
    }
    assertThat(spared).isPositive();
  }

  @Test
  void whatIfIsTheDifferenceOfTwoScores() {
    for (long seed = 1; seed <= 40; seed++) {
      Problem whole = site(seed);
      Phases phases = whole.phases().orElseThrow();
      PhasedSearchSpace space = new PhasedSearchSpace(whole, 1);
      RandomGenerator random = new SplittableRandom(seed);
      Layout layout = space.layout(space.start(random, false));
      PhasedWhatIf whatIf = new PhasedWhatIf(whole, layout);
      Score before = whole.score(layout);
      for (int step = 0; step < 10; step++) {
        int facility = random.nextInt(whole.facilities().size());
        Placement to =
            space.placement(facility, RandomChoice.pick(space.candidates(facility), random));
        int first = random.nextInt(phases.of(facility).index() + 1);
        int last = random.nextInt(phases.of(facility).index(), 3);
        Score after = whole.score(phases.moved(layout, facility, to, first, last));
        PhasedWhatIf.Change change = whatIf.of(facility, to, first, last);
        assertThat(change.cost())
            .isCloseTo(after.cost() - before.cost(), roundingOf(after.cost(), before.cost()));
        assertThat(change.hard())
            .isCloseTo(after.hard() - before.hard(), roundingOf(after.hard(), before.hard()));
      }
    }
  }
}
