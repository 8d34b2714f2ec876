package org.laydown.solver.location.memetic;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.laydown.solver.location.moves.Assignment;
import org.laydown.solver.location.tables.Tables;

/**
 * How much a random swap typically changes the cost and the hard total. Temperatures and penalties
 * are multiples of these.
 *
 * @param uniformity the cheapest tenth of swaps' change, over the median one's. It is near 0 where
 *     some swaps hardly matter, and above a third where all are much alike.
 */
record SwapStatistics(double soft, double hard, double uniformity) {
  static final SwapStatistics UNMEASURED = new SwapStatistics(1, 1, 0);

  private static final int SAMPLES = 1000;

  /** A few prohibitive prices must not set the scale, so none counts for more medians than this. */
  private static final double MOST_MEDIANS = 30;

  /** A broken constraint starts out as dear as this many typical swaps. */
  private static final double PENALTY_SWAPS = 2;

  static SwapStatistics around(
      Assignment layout, Tables tables, RandomGenerator random, BooleanSupplier stopped) {
    double[] soft = new double[SAMPLES];
    double[] hard = new double[SAMPLES];
    boolean slow = !tables.jointTerms().isEmpty();
    for (int i = 0; i < SAMPLES && !(slow && stopped.getAsBoolean()); i++) {
      int a = random.nextInt(tables.facilities());
      int b = layout.holder(random.nextInt(tables.locations()));
      if (a != b) {
        // Without constraints the price is the change in cost, and the field has it at once.
        soft[i] = Math.abs(tables.constrained() ? layout.costChange(a, b) : layout.swapPrice(a, b));
        hard[i] = Math.abs(layout.hardChange(a, b));
      }
    }
    double[] costs = changes(soft);
    double cap = MOST_MEDIANS * costs[costs.length / 2];
    double sum = 0;
    for (double price : costs) {
      sum += Math.min(price, cap);
    }
    double[] breaks = changes(hard);
    return new SwapStatistics(
        sum / costs.length,
        breaks[breaks.length / 4],
        costs[costs.length / 10] / costs[costs.length / 2]);
  }

  /** The samples that are more than rounding, ascending; 1 if there are none. */
  private static double[] changes(double[] samples) {
    Arrays.sort(samples);
    double noise = 1e-12 * samples[samples.length - 1];
    int first = 0;
    while (first < samples.length && samples[first] <= noise) {
      first++;
    }
    return first == samples.length
        ? new double[] {1}
        : Arrays.copyOfRange(samples, first, samples.length);
  }

  /** A first penalty. A power of two, so that threads mostly agree on it and share its tables. */
  double penalty() {
    return Math.scalb(1.0, Math.getExponent(PENALTY_SWAPS * soft / hard) + 1);
  }
}
