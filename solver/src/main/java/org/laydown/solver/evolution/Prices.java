package org.laydown.solver.evolution;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.laydown.solver.location.Assignment;
import org.laydown.solver.location.Tables;

/**
 * How much a random swap typically changes the cost and the hard total: the search's yardsticks.
 */
record Prices(double soft, double hard) {
  private static final int SAMPLES = 400;

  /** A few prohibitive prices must not set the scale, so none counts for more medians than this. */
  private static final double MOST_MEDIANS = 30;

  /** A broken constraint starts out as dear as this many typical swaps. */
  private static final double PENALTY_SWAPS = 2;

  static Prices around(Assignment layout, Tables tables, RandomGenerator random) {
    double[] soft = new double[SAMPLES];
    double[] hard = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      int a = random.nextInt(tables.facilities());
      int b = layout.holder(random.nextInt(tables.locations()));
      soft[i] = a == b ? 0 : Math.abs(layout.costChange(a, b));
      hard[i] = a == b ? 0 : Math.abs(layout.hardChange(a, b));
    }
    double[] costs = changes(soft);
    double cap = MOST_MEDIANS * costs[costs.length / 2];
    double[] breaks = changes(hard);
    return new Prices(
        Arrays.stream(costs).map(price -> Math.min(price, cap)).average().orElseThrow(),
        breaks[breaks.length / 4]);
  }

  /** The samples that are more than rounding, ascending; 1 if there are none. */
  private static double[] changes(double[] samples) {
    double noise = 1e-12 * Arrays.stream(samples).max().orElse(0);
    double[] changes = Arrays.stream(samples).filter(change -> change > noise).sorted().toArray();
    return changes.length == 0 ? new double[] {1} : changes;
  }

  /** A first penalty. A power of two, so that threads mostly agree on it and share its tables. */
  double penalty() {
    return Math.scalb(1.0, Math.getExponent(PENALTY_SWAPS * soft / hard) + 1);
  }
}
