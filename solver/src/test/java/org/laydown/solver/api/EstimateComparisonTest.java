package org.laydown.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.laydown.solver.api.Estimate.HIGH;
import static org.laydown.solver.api.Estimate.LOW;
import static org.laydown.solver.api.Estimate.MID;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.fixtures.RandomSites;

class EstimateComparisonTest {
  /** For each estimate, what the one facility costs at each of three locations. */
  private static final double[][] COSTS = {{1, 4, 9}, {10, 6, 9}, {30, 12, 9}};

  private static Problem site(Estimate estimate, boolean lastIsClosedAtLow) {
    double[] closed = {0, 0, lastIsClosedAtLow && estimate == LOW ? 1 : 0};
    return RandomSites.empty(1, 3)
        .add(unary("Set-up", false, COSTS[estimate.ordinal()]))
        .add(unary("Closed", true, closed))
        .estimates(estimate, other -> site(other, lastIsClosedAtLow))
        .build();
  }

  private static Term unary(String name, boolean hard, double[] amounts) {
    return new Term.Unary(
        name, hard, Source.NONE, new UnaryCost.Table(Matrix.of(new double[][] {amounts})));
  }

  @Test
  void eachEstimateHasItsOwnLayoutScoredAtAllThree() {
    EstimateComparison comparison = EstimateComparison.solve(site(HIGH, false), Settings.DEFAULTS);
    assertThat(comparison.solved()).containsExactly(LOW, MID, HIGH);
    for (Estimate own : Estimate.values()) {
      assertThat(comparison.result(own).problem().estimate()).contains(own);
      for (Estimate truth : Estimate.values()) {
        assertThat(comparison.score(own, truth).cost())
            .isEqualTo(COSTS[truth.ordinal()][own.ordinal()]);
      }
    }
    assertThat(Stream.of(LOW, MID, HIGH).map(e -> comparison.regret(e).orElseThrow()))
        .containsExactly(21.0, 3.0, 8.0);
  }

  @Test
  void aLayoutThatBreaksAConstraintAtAnyEstimateHasNoRegret() {
    EstimateComparison comparison = EstimateComparison.solve(site(MID, true), Settings.DEFAULTS);
    assertThat(comparison.score(HIGH, LOW).feasible()).isFalse();
    assertThat(comparison.regret(HIGH)).isEmpty();
    assertThat(comparison.regret(MID)).hasValue(3);
  }

  @Test
  void cancellingKeepsTheSearchesThatHaveBegun() {
    Settings endless =
        Settings.DEFAULTS.withAlgorithm("ga").withTime(Duration.ofHours(1)).withTarget(1);
    EstimateComparison comparison =
        EstimateComparison.solve(
            site(MID, false),
            endless,
            estimate ->
                progress -> {
                  if (estimate == MID) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(comparison.solved()).containsExactly(LOW, MID);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> comparison.result(HIGH))
        .withMessageContaining("cancelled before HIGH");
  }

  @Test
  void aSiteWithoutUncertaintyIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EstimateComparison.solve(RandomSites.plain(1, 3, 3), Settings.DEFAULTS))
        .withMessageContaining("low/mid/high");
  }
}
