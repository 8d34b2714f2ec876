package org.laydown.solver.location.moves;

import java.util.random.RandomGenerator;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.location.simd.Triangle;

/** Moves a {@link MatrixSearch} by tabu search. */
public final class TabuSearch {
  /** More than the longest tenure, and a power of two. */
  private static final int CALENDAR = 256;

  private final MatrixSearch search;
  private final DeltaMatrix matrix;
  private final RandomGenerator random;
  private final int shift;
  private final int[] firstDue = new int[CALENDAR];
  private final int[] nextDue;
  private int step;

  public TabuSearch(MatrixSearch search, RandomGenerator random) {
    this.search = search;
    this.random = new SplitMix64(random.nextLong());
    matrix = search.matrix();
    shift = Integer.SIZE - Integer.numberOfLeadingZeros(search.locations());
    nextDue = new int[search.locations() << shift];
  }

  /**
   * Makes the best swap that is not barred, and bars each mover's way back for up to so many steps.
   */
  public void step(double tenure) {
    Triangle prices = matrix.prices();
    int q = prices.cheapestColumn();
    int least = prices.least(q);
    step++;
    if (least <= DeltaMatrix.LARGEST_PRICE) {
      int p = prices.firstBelow(q, q + 1, least + 1);
      search.swap(p, q);
      bar(matrix.holder(q), p, tenure);
      bar(matrix.holder(p), q, tenure);
    }
    liftDue();

    matrix.settle();
  }

  /** Lifts every bar. It must follow the last step. */
  public void end() {
    for (int i = 0; i < CALENDAR; i++) {
      step++;
      liftDue();
    }
    matrix.settle();
  }

  private void bar(int facility, int location, double tenure) {
    matrix.charge(facility, location, DeltaMatrix.BARRED);
    int day =
        (step + 1 + (int) (random.nextDouble() * Math.min(tenure, CALENDAR - 1))) & (CALENDAR - 1);
    int bar = facility << shift | location;
    nextDue[bar] = firstDue[day];
    firstDue[day] = bar + 1;
  }

  private void liftDue() {
    int day = step & (CALENDAR - 1);
    for (int bar = firstDue[day] - 1; bar >= 0; bar = nextDue[bar] - 1) {
      matrix.charge(bar >> shift, bar & ((1 << shift) - 1), -DeltaMatrix.BARRED);
    }
    firstDue[day] = 0;
  }
}
