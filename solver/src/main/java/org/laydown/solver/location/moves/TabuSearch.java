package org.laydown.solver.location.moves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.location.simd.DeltaLoops;
import org.laydown.solver.location.tables.Tables;

/**
 * Tabu search on the {@link DeltaMatrix}, which finds the best of all swaps several times as fast
 * as the field. Where the site's numbers are not whole, it steers by rounded ones.
 */
public final class TabuSearch implements LocalSearch {
  /** Past this, the matrix no longer fits the processor's cache and the local field is faster. */
  private static final int MOST_LOCATIONS = 320;

  private static final int MOST_LOCATIONS_A_FACILITY = 3;
  private static final int MOST_QUADRATICS = 32;

  /** Tighter sites need the Metropolis search's chains of moves. */
  private static final double LEAST_ALLOWED_SHARE = 0.4;

  /** Rounding may change a price by this share of a typical one. */
  private static final double MOST_ROUNDING = 2e-3;

  private static final int ROUNDING_SAMPLES = 64;
  private static final int LARGEST_PRICE = DeltaMatrix.BARRED / 2;

  /** More than the longest tenure, and a power of two. */
  private static final int CALENDAR = 256;

  private final DeltaMatrix table;
  private final RandomGenerator random;
  private final BooleanSupplier stopped;
  private final int size;
  private final double scale;
  private final int[] firstDue = new int[CALENDAR];
  private final int[] nextDue;
  private int step;
  private long value;
  private long bestValue;
  private int[] best;

  private TabuSearch(
      PenalisedObjective objective,
      IntegerCoefficients numbers,
      Assignment layout,
      RandomGenerator random,
      BooleanSupplier stopped) {
    this.random = random;
    this.stopped = stopped;
    size = objective.tables().locations();
    scale = numbers.scale();
    table = new DeltaMatrix(objective.tables(), numbers, layout.everyone(), stopped);
    nextDue = new int[size * size];
    best = table.placements();
  }

  /**
   * A search at this layout, if the site suits one.
   *
   * @param typicalPrice what a swap usually costs, which says how much rounding can be borne
   */
  public static Optional<TabuSearch> of(
      PenalisedObjective objective,
      Assignment layout,
      double typicalPrice,
      RandomGenerator random,
      BooleanSupplier stopped) {
    Tables tables = objective.tables();
    if (!suits(tables) || stopped.getAsBoolean()) {
      return Optional.empty();
    }
    double[][] unary = objective.coefficients().unary();
    List<FieldProduct> products = objective.coefficients().products();
    int width = DeltaLoops.width(tables.locations());
    // Half the room is left for what rounding up adds.
    double roundedScale = objective.largestScale(LARGEST_PRICE / 2);
    IntegerCoefficients numbers =
        IntegerCoefficients.exact(unary, products, 2 * roundedScale, width)
            .orElseGet(() -> IntegerCoefficients.nearest(unary, products, roundedScale, width));
    TabuSearch walk = new TabuSearch(objective, numbers, layout, random, stopped);
    return !stopped.getAsBoolean() && walk.rounding(layout) <= MOST_ROUNDING * typicalPrice
        ? Optional.of(walk)
        : Optional.empty();
  }

  private static boolean suits(Tables tables) {
    int[] choices =
        IntStream.range(0, tables.facilities())
            .map(f -> tables.candidates().of(f).length)
            .filter(count -> count > 1)
            .toArray();
    int open = tables.locations() - tables.facilities() + choices.length;
    // Swaps within a shared location are free, and a tabu search would make nothing else.
    return tables.tabulated()
        && tables.jointTerms().isEmpty()
        && !tables.shared()
        && tables.quadratics().size() <= MOST_QUADRATICS
        && tables.locations() <= MOST_LOCATIONS
        && tables.locations() <= MOST_LOCATIONS_A_FACILITY * tables.facilities()
        && Arrays.stream(choices).average().orElse(0) >= LEAST_ALLOWED_SHARE * open;
  }

  private double rounding(Assignment layout) {
    double most = 0;
    for (int sample = 0; sample < ROUNDING_SAMPLES; sample++) {
      int a = random.nextInt(best.length);
      int q = random.nextInt(size);
      int price = table.price(table.at(a), q);
      if (price <= LARGEST_PRICE) {
        most = Math.max(most, Math.abs(price / scale - layout.swapPrice(a, layout.holder(q))));
      }
    }
    return most;
  }

  @Override
  public void restart(int[] placements) {
    table.set(placements, stopped);
    value = 0;
    bestValue = 0;
    best = placements;
  }

  /**
   * Makes the best swap that is not barred, and bars each mover's way back for up to so many steps.
   */
  public void tabuStep(double tenure) {
    int q = table.cheapestColumn();
    int least = table.least(q);
    step++;
    if (least <= LARGEST_PRICE) {
      int p = table.rowOfLeast(q);
      schedule(table.holder(p), p, tenure);
      schedule(table.holder(q), q, tenure);
      value += least;
      table.swap(p, q);
      if (value < bestValue) {
        bestValue = value;
        best = table.placements();
      }
    }
    liftDue();
    table.settle();
  }

  /** Lifts every bar. It must follow the last tabu step. */
  public void endTabu() {
    for (int i = 0; i < CALENDAR; i++) {
      step++;
      liftDue();
    }
    table.settle();
  }

  private void schedule(int facility, int location, double tenure) {
    int day =
        (step + 1 + (int) (random.nextDouble() * Math.min(tenure, CALENDAR - 1))) & (CALENDAR - 1);
    int bar = facility * size + location;
    nextDue[bar] = firstDue[day];
    firstDue[day] = bar + 1;
  }

  private void liftDue() {
    int day = step & (CALENDAR - 1);
    for (int bar = firstDue[day] - 1; bar >= 0; bar = nextDue[bar] - 1) {
      table.lift(bar / size, bar % size);
    }
    firstDue[day] = 0;
  }

  /** Where the search is now. */
  public int[] placements() {
    return table.placements();
  }

  @Override
  public int[] best() {
    return best;
  }

  @Override
  public long work() {
    return table.work();
  }
}
