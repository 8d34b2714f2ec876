package org.laydown.solver.location.moves;

import java.util.Arrays;
import org.laydown.solver.location.moves.IntegerSite.IntProduct;
import org.laydown.solver.location.simd.DeltaLoops;
import org.laydown.solver.location.simd.FastestLoops;
import org.laydown.solver.location.simd.Triangle;

/**
 * The price of swapping the holders of any two locations, and each column's least, kept up to date
 * in 32 bits. A swap changes all prices by one product for each field product. The two movers'
 * lines also change by the difference of their rows in the field.
 *
 * <p>A placement is barred by adding {@link #BARRED} to its field entry, which every price that
 * needs it then carries.
 */
final class DeltaMatrix {
  static final int BARRED = 1 << 28;

  /** No price is larger in size, unless it is barred or pointless. */
  static final int LARGEST_PRICE = BARRED / 2;

  /** What is added to the price of a swap that would change nothing. */
  private static final int POINTLESS = Triangle.HIGH;

  private final IntProduct[] products;
  private final int[] kinds;
  private final boolean[] twinned;
  private final int facilities;
  private final int size;
  private final int[] at;
  private final int[] holder;
  private final IntegerField field;
  private final int[][] pulls;
  private final int[][] steps;
  private final int[] lineP;
  private final int[] lineQ;
  private final int[] zeros;
  private DeltaLoops loops = FastestLoops.get();
  private Triangle prices;

  /** How many products the prices have yet to take in. */
  private int waiting;

  private long work;

  /** There are no prices before {@link #set}. */
  DeltaMatrix(IntegerSite site) {
    products = site.products().toArray(new IntProduct[0]);
    kinds = site.kinds();
    facilities = site.facilities();
    size = kinds.length;
    at = new int[size];
    holder = new int[size];
    twinned = new boolean[size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        twinned[a] |= kinds[a] == kinds[b];
        twinned[b] |= kinds[a] == kinds[b];
      }
    }
    field = new IntegerField(site, at);
    int width = DeltaLoops.width(size);
    pulls = new int[products.length][width];
    steps = new int[products.length][width];
    lineP = new int[width];
    lineQ = new int[width];
    zeros = new int[width];
    prices = loops.triangle(size);
  }

  /** Goes to a layout. The least prices are stale until {@link #settle}. */
  void set(int[] placements) {
    if (!loops.equals(FastestLoops.get())) {
      loops = FastestLoops.get();
      prices = loops.triangle(size);
    }
    Arrays.fill(holder, -1);
    for (int f = 0; f < facilities; f++) {
      holder[placements[f]] = f;
    }
    int vacancy = facilities;
    for (int p = 0; p < size; p++) {
      holder[p] = holder[p] < 0 ? vacancy++ : holder[p];
      at[holder[p]] = p;
      field.move(holder[p], loops);
    }
    field.rebase(loops);
    int[] own = lineQ;
    for (int p = 0; p < size; p++) {
      own[p] = field.row(holder[p])[p];
    }
    for (int p = 0; p < size; p++) {
      priceRow(p, own);
    }
    waiting = 0;
    work += size * (20L + size);
  }

  private void priceRow(int p, int[] own) {
    int a = holder[p];
    int end = Math.min(size, (p & -Triangle.MOST_LANES) + Triangle.MOST_LANES);
    int[] row = field.row(a);
    for (int r = 0; r < end; r++) {
      lineP[r] = row[r] - own[p] + field.row(holder[r])[p] - own[r];
    }
    for (IntProduct product : products) {
      if (product.links()[a]) {
        addMutual(product.weights()[a], product.roundTrips()[p], end);
      }
    }
    markTwins(lineP, a, POINTLESS);
    lineP[p] = POINTLESS;
    prices.write(p, lineP);
  }

  /** Adds what the field counts wrongly between one facility and each other. */
  private void addMutual(int[] weights, int[] roundTrips, int end) {
    for (int r = 0; r < end; r++) {
      lineP[r] += weights[holder[r]] * roundTrips[r];
    }
  }

  private void markTwins(int[] line, int a, int amount) {
    if (twinned[a]) {
      for (int r = 0; r < size; r++) {
        line[r] += kinds[holder[r]] == kinds[a] && holder[r] != a ? amount : 0;
      }
    }
  }

  /**
   * Swaps the holders of two locations, who are no twins. Prices are stale until {@link #settle}.
   */
  void swap(int p, int q) {
    int a = holder[q];
    int b = holder[p];
    int back = -prices.get(p, q);
    field.difference(a, b, lineP, loops);
    holder[p] = a;
    holder[q] = b;
    at[a] = p;
    at[b] = q;
    field.move(a, loops);
    field.move(b, loops);
    markTwins(lineP, a, POINTLESS);
    markTwins(lineP, b, -POINTLESS);
    loops.subtract(zeros, lineP, lineQ);
    for (IntProduct product : products) {
      if (product.links()[a] || product.links()[b]) {
        back += 2 * product.weights()[a][b] * product.roundTrips()[p][q];
        addProduct(product, p, q);
      }
    }
    prices.addLine(p, lineP);
    prices.addLine(q, lineQ);
    prices.add(p, q, back - prices.get(p, q));
    work += 60 + size;
  }

  private void addProduct(IntProduct product, int p, int q) {
    int[] ofA = product.weights()[holder[p]];
    int[] ofB = product.weights()[holder[q]];
    int[] pull = pulls[waiting];
    for (int r = 0; r < holder.length; r++) {
      pull[r] = ofA[holder[r]] - ofB[holder[r]];
    }
    loops.subtract(product.distances()[p], product.distances()[q], steps[waiting++]);
    loops.addProducts(lineP, 1, pull, product.roundTrips()[p]);
    loops.addProducts(lineQ, -1, pull, product.roundTrips()[q]);
    work += 20 + size / 2;
  }

  /** Has an index pay so much more at a location where it does not stand. */
  void charge(int a, int location, int amount) {
    field.row(a)[location] += amount;
    prices.add(at[a], location, amount);
  }

  /** Brings all prices up to date, and finds each column's least. */
  void settle() {
    work += (32L + size) * size * Math.max(1, waiting) / 48;
    if (waiting == 0) {
      prices.shift(zeros, zeros);
    }
    for (int i = 0; i < waiting; i++) {
      prices.shift(pulls[i], steps[i]);
    }
    waiting = 0;
  }

  boolean twins(int a, int b) {
    return kinds[a] == kinds[b];
  }

  /** The prices, to be read. */
  Triangle prices() {
    return prices;
  }

  /** Where an index stands. Those past the last facility stand for empty locations. */
  int at(int a) {
    return at[a];
  }

  int holder(int location) {
    return holder[location];
  }

  /** Copies the facilities' locations. */
  int[] placements(int[] into) {
    System.arraycopy(at, 0, into, 0, facilities);
    return into;
  }

  long work() {
    return work + field.work();
  }
}
