package org.laydown.solver.location.moves;

import static org.laydown.solver.location.simd.DeltaLoops.PRODUCTS;
import static org.laydown.solver.location.simd.DeltaLoops.WIDTH;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.laydown.solver.location.moves.IntegerCoefficients.IntProduct;
import org.laydown.solver.location.simd.DeltaLoops;
import org.laydown.solver.location.simd.FastestLoops;
import org.laydown.solver.location.tables.Candidates;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.location.tables.Twins;

/**
 * The price of every swap, and each column's least, kept up to date in 32 bits. A swap changes all
 * prices by one product for each field product, but for the two movers' lines, which come from a
 * field. The field takes in the products four at a time; until then the lines are put right by
 * hand.
 *
 * <p>Everything is indexed by location: {@code field[p][q]} is what the holder of p would pay at q,
 * and {@code prices[p][q]} is the price of swapping the holders of p and q, kept for q up to the
 * end of p's group of lanes. A placement is barred by adding {@link #BARRED} to its field entry,
 * which every price that needs it then carries.
 */
final class DeltaMatrix {
  static final int BARRED = 1 << 28;

  /** About the price of a swap that would change nothing. */
  private static final int POINTLESS = 4 * BARRED;

  private final IntProduct[] products;
  private final Twins twins;
  private final boolean[] twinned;
  private final int facilities;
  private final int size;
  private final int[] at;
  private final int[] holder;
  private final int[][] field;
  private final int[] own;
  private final int[][] prices;
  private final int[] least;
  private final int[][] pulls;
  private final int[][] steps;
  private final int[] lineP;
  private final int[] lineQ;
  private final int[] zeros;

  /** How many products the field has yet to take in, and how many of them the prices have. */
  private int waiting;

  private int priced;
  private long work;

  /** Starts at a layout. If the run stops meanwhile, the table is unfit for use. */
  DeltaMatrix(Tables tables, IntegerCoefficients numbers, int[] everyone, BooleanSupplier stopped) {
    products = numbers.products().toArray(new IntProduct[0]);
    twins = tables.twins();
    facilities = tables.facilities();
    size = tables.locations();
    int width = DeltaLoops.width(size);
    at = everyone;
    holder = new int[size];
    twinned = new boolean[size];
    field = new int[size][width];
    own = new int[size];
    prices = new int[size][];
    least = new int[width];
    pulls = new int[products.length + 2 * PRODUCTS][width];
    steps = new int[pulls.length][width];
    lineP = new int[width];
    lineQ = new int[width];
    zeros = new int[width];
    int[] kinds = new int[size + 1];
    for (int a = 0; a < size; a++) {
      holder[at[a]] = a;
      prices[a] = new int[DeltaLoops.width(a + 1)];
      kinds[twins.kind(a) + 1]++;
    }
    for (int a = 0; a < size; a++) {
      twinned[a] = kinds[twins.kind(a) + 1] > 1;
    }
    for (int a = 0; a < facilities && !stopped.getAsBoolean(); a++) {
      enter(a, numbers.unary()[a], tables.candidates());
    }
    priceAll(stopped);
  }

  private void enter(int a, int[] unary, Candidates candidates) {
    int[] row = field[at[a]];
    for (int q = 0; q < size; q++) {
      row[q] += unary[q] + (candidates.allows(a, q) ? 0 : BARRED);
    }
    for (IntProduct product : products) {
      if (product.links()[a]) {
        addProduct(product.weights()[a], zeros, product.distances()[at[a]], zeros);
      }
    }
    if (waiting >= PRODUCTS) {
      updateField();
    }
  }

  /** Goes to a layout. If the run stops meanwhile, the table is unfit for use. */
  void set(int[] placements, BooleanSupplier stopped) {
    for (int f = 0; f < facilities; f++) {
      if (at[f] != placements[f]) {
        migration(at[f], placements[f]);
      }
      if (waiting >= PRODUCTS) {
        updateField();
        if (stopped.getAsBoolean()) {
          break;
        }
      }
    }
    priceAll(stopped);
  }

  private void priceAll(BooleanSupplier stopped) {
    updateField();
    for (int p = 0; p < size && !stopped.getAsBoolean(); p += 2) {
      priceLines(p, Math.min(p + 1, size - 1));
    }
    settle();
  }

  /**
   * Swaps the holders of two locations, and bars each one's way back until it is {@link #lift}ed.
   * Prices are stale until {@link #settle}.
   */
  void swap(int p, int q) {
    migration(p, q);
    field[p][q] += BARRED;
    field[q][p] += BARRED;
    priceLines(p, q);
  }

  private void migration(int p, int q) {
    int a = holder[q];
    int b = holder[p];
    holder[p] = a;
    holder[q] = b;
    at[a] = p;
    at[b] = q;
    int[] row = field[p];
    field[p] = field[q];
    field[q] = row;
    own[p] = field[p][p];
    own[q] = field[q][q];
    for (int i = 0; i < waiting; i++) {
      int pull = pulls[i][p];
      pulls[i][p] = pulls[i][q];
      pulls[i][q] = pull;
    }
    for (IntProduct product : products) {
      if (product.links()[a] || product.links()[b]) {
        int[][] distances = product.distances();
        addProduct(product.weights()[a], product.weights()[b], distances[p], distances[q]);
      }
    }
  }

  private void addProduct(int[] ofA, int[] ofB, int[] to, int[] from) {
    int[] pull = pulls[waiting];
    int[] step = steps[waiting++];
    for (int r = 0; r < holder.length; r++) {
      pull[r] = ofA[holder[r]] - ofB[holder[r]];
      step[r] = to[r] - from[r];
    }
    work += size;
  }

  /** Writes two locations' lines of prices, such that {@link #settle} leaves them right. */
  private void priceLines(int p, int q) {
    readField(p, q);
    for (IntProduct product : products) {
      addMutual(lineP, product, p);
      addMutual(lineQ, product, q);
    }
    for (int i = 0; i < priced; i++) {
      shiftLine(lineP, p, pulls[i], steps[i]);
      shiftLine(lineQ, q, pulls[i], steps[i]);
    }
    write(lineP, p);
    write(lineQ, q);
    work += 100 + 5L * size;
  }

  private void readField(int p, int q) {
    int[] rowP = field[p];
    int[] rowQ = field[q];
    int paidP = own[p];
    int paidQ = own[q];
    for (int r = 0; r < own.length; r++) {
      int[] row = field[r];
      lineP[r] = rowP[r] - paidP + row[p] - own[r];
      lineQ[r] = rowQ[r] - paidQ + row[q] - own[r];
    }
  }

  /** Adds what the field counts wrongly between the holder of p and each other. */
  private void addMutual(int[] line, IntProduct product, int p) {
    if (product.links()[holder[p]]) {
      int[] weights = product.weights()[holder[p]];
      int[] roundTrips = product.roundTrips()[p];
      for (int r = 0; r < holder.length; r++) {
        line[r] += weights[holder[r]] * roundTrips[r];
      }
      work += size;
    }
  }

  private static void shiftLine(int[] line, int p, int[] u, int[] v) {
    int up = u[p];
    int vp = v[p];
    for (int r = 0; r < line.length; r++) {
      line[r] -= (u[r] - up) * (v[r] - vp);
    }
  }

  private void write(int[] line, int p) {
    if (twinned[holder[p]]) {
      int kind = twins.kind(holder[p]);
      for (int r = 0; r < size; r++) {
        line[r] = twins.kind(holder[r]) == kind ? POINTLESS : line[r];
      }
    }
    line[p] = POINTLESS;
    System.arraycopy(line, 0, prices[p], 0, prices[p].length);
    for (int r = firstRow(p); r < prices.length; r++) {
      prices[r][p] = line[r];
    }
  }

  /** Takes back a bar that {@link #swap} set. The least prices are stale until {@link #settle}. */
  void lift(int facility, int location) {
    int p = at[facility];
    field[p][location] -= BARRED;
    if (twins.kind(facility) != twins.kind(holder[location])) {
      if (location < prices[p].length) {
        prices[p][location] -= BARRED;
      }
      if (p < prices[location].length) {
        prices[location][p] -= BARRED;
      }
    }
  }

  /** Brings all prices up to date, and finds each column's least. */
  void settle() {
    if (priced == waiting) {
      shiftPrices(zeros, zeros);
    }
    for (; priced < waiting; priced++) {
      shiftPrices(pulls[priced], steps[priced]);
    }
    if (waiting >= PRODUCTS) {
      updateField();
    }
  }

  private void shiftPrices(int[] pull, int[] step) {
    Arrays.fill(least, POINTLESS);
    FastestLoops.get().shiftTriangle(prices, pull, step, least);
    work += size * (2L + size / 14);
  }

  private void updateField() {
    for (int i = waiting; i % PRODUCTS != 0; i++) {
      Arrays.fill(pulls[i], 0);
    }
    for (int i = 0; i < waiting; i += PRODUCTS) {
      FastestLoops.get().addOuterProducts(field, pulls, steps, i);
      work += size * (6L + size / 6);
    }
    waiting = 0;
    priced = 0;
    for (int p = 0; p < own.length; p++) {
      own[p] = field[p][p];
    }
  }

  /** The first column that holds the least price of all. */
  int cheapestColumn() {
    int lowest = POINTLESS;
    for (int q = 0; q < size; q++) {
      lowest = Math.min(lowest, least[q]);
    }
    int q = 0;
    while (least[q] != lowest) {
      q++;
    }
    return q;
  }

  /** The least price in a column. */
  int least(int q) {
    return least[q];
  }

  /** A column runs from this row to the last. */
  private static int firstRow(int q) {
    return q & -WIDTH;
  }

  /** The row that holds a column's least price. */
  int rowOfLeast(int q) {
    int p = firstRow(q);
    while (prices[p][q] != least[q]) {
      p++;
    }
    return p;
  }

  int price(int p, int q) {
    return prices[Math.max(p, q)][Math.min(p, q)];
  }

  int at(int facility) {
    return at[facility];
  }

  int holder(int location) {
    return holder[location];
  }

  int[] placements() {
    return Arrays.copyOf(at, facilities);
  }

  long work() {
    return work;
  }
}
