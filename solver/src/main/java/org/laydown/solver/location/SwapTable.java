package org.laydown.solver.location;

import static org.laydown.solver.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.laydown.solver.lanes.Lanes;
import org.laydown.solver.location.WholeNumbers.IntChannel;

/**
 * The price of every swap, and each column's least, kept up to date beside the cached field. A swap
 * costs twice as much as on the field alone, and then finding a good one costs next to nothing.
 *
 * <p>Everything is indexed by location: {@code field[p][q]} is what the holder of p would pay at q,
 * and {@code prices[p][q]} is the price of swapping the holders of p and q, kept for q up to the
 * end of p's group of lanes. A placement is barred by adding {@link #BARRED} to its field entry,
 * which every price that needs it then carries.
 */
final class SwapTable {
  static final int BARRED = 1 << 28;

  /** The price of a swap that would change nothing. */
  static final int POINTLESS = Lanes.LARGEST;

  private final IntChannel[] channels;
  private final Twins twins;
  private final boolean[] twinned;
  private final int facilities;
  private final int size;
  private final int width;
  private final int[] at;
  private final int[] holder;
  private final int[][] field;
  private final int[][] prices;
  private final int[] least;
  private final int[] own;
  private final int[][] pulls;
  private final int[][] steps;
  private final int[][] links;
  private final int[][] lines;
  private int touched;
  private long work;

  /** Starts at a layout. If the run stops meanwhile, the table is unfit for use. */
  SwapTable(
      Tables tables, WholeNumbers numbers, int[] everyone, Lanes lanes, BooleanSupplier stopped) {
    channels = numbers.channels().toArray(new IntChannel[0]);
    twins = tables.twins();
    facilities = tables.facilities();
    size = tables.locations();
    width = width(size);
    at = everyone;
    holder = new int[size];
    twinned = new boolean[size];
    field = new int[size][width];
    prices = new int[size][];
    least = new int[width];
    own = new int[width];
    pulls = new int[channels.length + 1][width];
    steps = new int[channels.length + 1][width];
    links = new int[2][width];
    lines = new int[2][width];
    int[] kinds = new int[size + 1];
    for (int a = 0; a < size; a++) {
      holder[at[a]] = a;
      prices[a] = new int[width(a + 1)];
      kinds[twins.kind(a) + 1]++;
    }
    for (int a = 0; a < facilities && !stopped.getAsBoolean(); a++) {
      enter(lanes, a, numbers.unary()[a], tables.candidates());
    }
    for (int p = 0; p < size; p++) {
      twinned[p] = kinds[twins.kind(p) + 1] > 1;
      own[p] = field[p][p];
    }
    for (int p = 0; p < size && !stopped.getAsBoolean(); p++) {
      for (IntChannel channel : channels) {
        gather(channel, p, 0);
      }
      reprice(p, lines[0]);
    }
    settle(lanes);
  }

  static int width(int locations) {
    return (locations + WIDTH - 1) / WIDTH * WIDTH;
  }

  private void enter(Lanes lanes, int a, int[] unary, Candidates candidates) {
    int[] row = field[at[a]];
    for (int q = 0; q < size; q++) {
      row[q] += unary[q] + (candidates.allows(a, q) ? 0 : BARRED);
    }
    for (IntChannel channel : channels) {
      gather(channel, at[a], 1);
      lanes.addOuter(field, links[1], channel.distances()[at[a]]);
    }
    Arrays.fill(lines[1], 0);
  }

  /**
   * Swaps the holders of two locations. Prices are stale until {@link #settle}.
   *
   * @param bar added to the price of either one's going back, until {@link #lift}ed
   */
  void swap(Lanes lanes, int p, int q, int bar) {
    int a = holder[p];
    int b = holder[q];
    holder[p] = b;
    holder[q] = a;
    at[a] = q;
    at[b] = p;
    int[] row = field[p];
    field[p] = field[q];
    field[q] = row;
    for (IntChannel channel : channels) {
      if (linked(channel, a) || linked(channel, b)) {
        shift(lanes, channel, p, q);
      }
    }
    field[p][q] += bar;
    field[q][p] += bar;
    own[p] = field[p][p];
    own[q] = field[q][q];
    reprice(p, lines[0]);
    reprice(q, lines[1]);
    work += 8L * width;
  }

  private void shift(Lanes lanes, IntChannel channel, int p, int q) {
    gather(channel, p, 0);
    gather(channel, q, 1);
    int[] pull = pulls[touched];
    int[] step = steps[touched];
    subtract(links[0], links[1], pull);
    subtract(channel.distances()[p], channel.distances()[q], step);
    work += 6L * width;
    if (addProducts(own, pull, step)) {
      lanes.addOuter(field, pull, step);
      touched++;
      work += width * (24L + width / 3);
    }
  }

  private static void subtract(int[] x, int[] y, int[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = x[i] - y[i];
    }
  }

  /** {@code sum += x * y}; false if x is all zeros. */
  private static boolean addProducts(int[] sum, int[] x, int[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += x[i] * y[i];
    }
    for (int value : x) {
      if (value != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean linked(IntChannel channel, int facility) {
    return facility < facilities && channel.weights()[facility].length > 0;
  }

  /**
   * Lists the weights of a location's holder by where the others stand, and adds to its line of
   * prices what the field counts wrongly between it and each of them.
   */
  private void gather(IntChannel channel, int p, int side) {
    int[] into = links[side];
    boolean linked = linked(channel, holder[p]);
    if (!linked || facilities < size) {
      Arrays.fill(into, 0);
    }
    if (linked) {
      int[] weights = channel.weights()[holder[p]];
      for (int other = 0; other < weights.length; other++) {
        into[at[other]] = weights[other];
      }
      addMutual(lines[side], into, channel.distances()[p], channel.backwards()[p]);
    }
  }

  private static void addMutual(int[] line, int[] weights, int[] there, int[] back) {
    for (int q = 0; q < line.length; q++) {
      line[q] += weights[q] * (there[q] + back[q]);
    }
  }

  /**
   * Completes and writes a location's line of prices, such that {@link #settle} leaves it right.
   */
  private void reprice(int p, int[] line) {
    int[] row = field[p];
    int paid = own[p];
    for (int q = 0; q < size; q++) {
      line[q] += row[q] - paid + field[q][p] - own[q];
    }
    if (twinned[holder[p]]) {
      int kind = twins.kind(holder[p]);
      for (int q = 0; q < size; q++) {
        line[q] = twins.kind(holder[q]) == kind ? POINTLESS : line[q];
      }
    }
    line[p] = POINTLESS;
    for (int c = 0; c < touched; c++) {
      anticipate(line, pulls[c][p], steps[c][p], pulls[c], steps[c]);
    }
    System.arraycopy(line, 0, prices[p], 0, prices[p].length);
    for (int q = firstRow(p); q < size; q++) {
      prices[q][p] = line[q];
    }
    Arrays.fill(line, 0);
  }

  private static void anticipate(int[] line, int up, int vp, int[] u, int[] v) {
    for (int q = 0; q < line.length; q++) {
      line[q] += (u[q] - up) * (v[q] - vp);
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

  /** Brings all prices up to date. The spare last pull is all zeros, and only finds the minima. */
  void settle(Lanes lanes) {
    for (int c = 0; c < touched - 1; c++) {
      lanes.shiftTriangle(prices, pulls[c], steps[c], least);
    }
    int last = touched == 0 ? channels.length : touched - 1;
    Arrays.fill(least, POINTLESS);
    lanes.shiftTriangle(prices, pulls[last], steps[last], least);
    touched = 0;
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
