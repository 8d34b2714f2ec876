package org.laydown.solver.location.moves;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.location.simd.Triangle;

/**
 * Descent and annealing on the {@link DeltaMatrix}, where a column whose least price is too high is
 * passed by at once. Where the site's numbers are not whole, it steers by rounded ones.
 */
public final class MatrixSearch implements SweepSearch {
  /** Past this, the matrix no longer fits the processor's cache and the local field is faster. */
  private static final int MOST_LOCATIONS = 320;

  /** Rounding may change a price by this share of a typical one. */
  private static final double MOST_ROUNDING = 2e-3;

  private final DeltaMatrix matrix;
  private final RandomGenerator random;
  private final int size;
  private final double scale;
  private final int[] best;

  /** The value since the restart. */
  private long value;

  private long bestValue;
  private long work;

  MatrixSearch(IntegerSite site, RandomGenerator random) {
    this.random = new SplitMix64(random.nextLong());
    size = site.locations();
    scale = site.scale();
    matrix = new DeltaMatrix(site);
    best = new int[site.facilities()];
  }

  /**
   * A search that waits for its first restart, if the site suits one.
   *
   * @param typicalPrice what a swap usually costs, which says how much rounding can be borne
   */
  public static Optional<MatrixSearch> of(
      PenalisedObjective objective, double typicalPrice, RandomGenerator random) {
    return objective.tables().locations() > MOST_LOCATIONS
        ? Optional.empty()
        : objective
            .integers(MOST_ROUNDING * typicalPrice)
            .map(site -> new MatrixSearch(site, random));
  }

  @Override
  public void restart(int[] placements) {
    matrix.set(placements);
    matrix.settle();
    value = 0;
    remember();
  }

  @Override
  public int sweep(double temperature) {
    return sweep(temperature, temperature == 0 ? size : Integer.MAX_VALUE);
  }

  /** A sweep that ends early once it has made about so many moves. */
  public int sweep(double temperature, int mostMoves) {
    if (temperature == 0) {
      return descend(mostMoves);
    }
    Triangle prices = matrix.prices();
    int moves = 0;
    for (int q = 0; q < size && moves < mostMoves; q++) {
      moves += sweepColumn(prices, q, temperature * scale);
    }
    work += 5L * size;
    return moves;
  }

  /** One draw serves a column until a swap is made: few columns hold more than one likely swap. */
  private int sweepColumn(Triangle prices, int q, double temperature) {
    int moves = 0;
    int p = q;
    while (true) {
      int limit =
          1 + (int) Math.min(DeltaMatrix.LARGEST_PRICE, temperature * random.nextExponential());
      p = prices.least(q) < limit ? prices.firstBelow(q, p + 1, limit) : -1;
      if (p < 0) {
        return moves;
      }
      moves += prices.get(p, q) == 0 ? 0 : 1;
      swap(p, q);
      matrix.settle();
    }
  }

  /** Takes the best swap of all while it gains. */
  private int descend(int mostMoves) {
    Triangle prices = matrix.prices();
    int moves = 0;
    for (int q = prices.cheapestColumn();
        prices.least(q) < 0 && moves < mostMoves;
        q = prices.cheapestColumn()) {
      swap(prices.firstBelow(q, q + 1, prices.least(q) + 1), q);
      matrix.settle();
      moves++;
    }
    return moves;
  }

  /**
   * Goes to a layout, or to one that differs only in twins, swap by swap. That is quicker than a
   * restart if few facilities move, and the best layout is kept. None on the way counts as best.
   */
  public void walkTo(int[] placements) {
    int[] goals = placements.clone();
    for (int f = 0; f < goals.length; f++) {
      int p = matrix.at(f);
      int other = matrix.holder(goals[f]);
      if (!matrix.twins(f, other)) {
        value += matrix.prices().get(p, goals[f]);
        matrix.swap(p, goals[f]);
        matrix.settle();
      } else if (other < goals.length && other != f) {
        // The twin stays, and this facility goes where that one should.
        goals[f] = goals[other];
        goals[other] = matrix.at(other);
        f--;
      }
    }
  }

  /** Makes a swap, after which the matrix must settle. */
  void swap(int p, int q) {
    value += matrix.prices().get(p, q);
    matrix.swap(p, q);
    work += 30 + size / 2;
    if (value < bestValue) {
      remember();
    }
  }

  private void remember() {
    matrix.placements(best);
    bestValue = value;
  }

  DeltaMatrix matrix() {
    return matrix;
  }

  int locations() {
    return size;
  }

  /** By how much the value has changed since the restart. */
  public double change() {
    return value / scale;
  }

  /** Where the search is now. */
  public int[] placements() {
    return matrix.placements(new int[best.length]);
  }

  @Override
  public int[] best() {
    return best.clone();
  }

  @Override
  public long work() {
    return work + matrix.work();
  }
}
