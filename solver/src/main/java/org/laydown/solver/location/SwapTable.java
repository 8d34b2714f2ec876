package org.laydown.solver.location;

import static org.laydown.solver.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.laydown.solver.lanes.Lanes;
import org.laydown.solver.location.WholeNumbers.IntChannel;

/**
 * The price of every swap, and each column's least, kept up to date beside the cached field. A swap
 * costs half as much again as on the field alone, and then finding a good one costs next to
 * nothing.
 *
 * <p>Everything is indexed by location: {@code field[p][q]} is what the holder of p would pay at q,
 * and {@code prices[p][q]} is the price of swapping the holders of p and q, kept for p up to the
 * end of q's strip. Both are stored as {@link Lanes} describes. A placement is barred by adding
 * {@link #BARRED} to its field entry, which every price that needs it then carries.
 */
final class SwapTable {
  static final int BARRED = 1 << 29;

  /** The price of a swap that would change nothing. */
  static final int POINTLESS = Integer.MAX_VALUE;

  private final IntChannel[] channels;
  private final Twins twins;
  private final boolean[] twinned;
  private final int facilities;
  private final int size;
  private final int width;
  private final int[] at;
  private final int[] holder;
  private final int[] field;
  private final int[] prices;
  private final int[] least;
  private final int[] own;
  private final int[][] pulls;
  private final int[][] steps;
  private final int[][] links;
  private final int[][] mutual;
  private final int[][] lines;
  private final int[] rows;
  private final int[] allRows;
  private int touched;
  private long work;

  /** Starts with facility i at location i, which need not be allowed. */
  SwapTable(Tables tables, WholeNumbers numbers, Lanes lanes, BooleanSupplier stopped) {
    channels = numbers.channels().toArray(IntChannel[]::new);
    twins = tables.twins();
    facilities = tables.facilities();
    size = tables.locations();
    width = width(size);
    at = IntStream.range(0, size).toArray();
    holder = at.clone();
    allRows = at.clone();
    rows = new int[size];
    twinned = new boolean[size];
    field = new int[width * width];
    prices = new int[width * (width + WIDTH) / 2];
    least = new int[width];
    own = new int[width];
    pulls = new int[channels.length + 1][width];
    steps = new int[channels.length + 1][width];
    links = new int[2][width];
    mutual = new int[2][width];
    lines = new int[2][width];
    for (int a = 0; a < size && !stopped.getAsBoolean(); a++) {
      for (int b = 0; b < size; b++) {
        twinned[a] |= a != b && twins.kind(a) == twins.kind(b);
      }
      if (a < facilities) {
        enter(lanes, a, numbers.unary()[a], tables.candidates());
      }
    }
    Arrays.setAll(own, p -> field[cell(p, p)]);
    Arrays.fill(prices, POINTLESS);
    for (int p = 0; p < size && !stopped.getAsBoolean(); p++) {
      Arrays.fill(mutual[0], 0);
      for (IntChannel channel : channels) {
        gather(channel, p, links[0]);
        lanes.addProducts(mutual[0], links[0], channel.distances()[p], channel.backwards()[p]);
      }
      reprice(lanes, p, 0);
    }
    settle(lanes);
  }

  static int width(int locations) {
    return (locations + WIDTH - 1) / WIDTH * WIDTH;
  }

  private void enter(Lanes lanes, int a, int[] unary, Candidates candidates) {
    for (int q = 0; q < size; q++) {
      field[cell(a, q)] += unary[q] + (candidates.allows(a, q) ? 0 : BARRED);
    }
    for (IntChannel channel : channels) {
      if (gather(channel, a, links[0])) {
        addToField(lanes, links[0], channel.distances()[a]);
      }
    }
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
    for (int strip = 0; strip < width * width; strip += WIDTH * width) {
      for (int lane = 0; lane < WIDTH; lane++) {
        int kept = field[strip + p * WIDTH + lane];
        field[strip + p * WIDTH + lane] = field[strip + q * WIDTH + lane];
        field[strip + q * WIDTH + lane] = kept;
      }
    }
    Arrays.fill(mutual[0], 0);
    Arrays.fill(mutual[1], 0);
    for (IntChannel channel : channels) {
      if (linked(channel, a) || linked(channel, b)) {
        shift(lanes, channel, p, q);
      }
    }
    field[cell(p, q)] += bar;
    field[cell(q, p)] += bar;
    own[p] = field[cell(p, p)];
    own[q] = field[cell(q, q)];
    reprice(lanes, p, 0);
    reprice(lanes, q, 1);
    work += 6L * width;
  }

  private void shift(Lanes lanes, IntChannel channel, int p, int q) {
    int[][] there = channel.distances();
    if (gather(channel, holder[p], links[0])) {
      lanes.addProducts(mutual[0], links[0], there[p], channel.backwards()[p]);
    }
    if (gather(channel, holder[q], links[1])) {
      lanes.addProducts(mutual[1], links[1], there[q], channel.backwards()[q]);
    }
    int[] pull = pulls[touched];
    int[] step = steps[touched++];
    lanes.differences(links[0], links[1], there[p], there[q], pull, step, own);
    addToField(lanes, pull, step);
    work += width * (4L + width / 4);
  }

  private boolean linked(IntChannel channel, int facility) {
    return facility < facilities && channel.weights()[facility].length > 0;
  }

  /** Lists a facility's weights by where the others stand; false if it has none. */
  private boolean gather(IntChannel channel, int facility, int[] into) {
    boolean linked = linked(channel, facility);
    if (!linked || facilities < size) {
      Arrays.fill(into, 0);
    }
    if (linked) {
      int[] weights = channel.weights()[facility];
      for (int other = 0; other < weights.length; other++) {
        into[at[other]] = weights[other];
      }
    }
    return linked;
  }

  private void addToField(Lanes lanes, int[] pull, int[] step) {
    int count = 0;
    // A sample tells a dense row, for which listing the rows to skip costs more than it saves.
    for (int p = 0; p < size; p += WIDTH) {
      count += pull[p] == 0 ? 0 : WIDTH;
    }
    if (3 * count > 2 * size) {
      lanes.addOuter(field, pull, step, allRows, size);
      return;
    }
    count = 0;
    for (int p = 0; p < size; p++) {
      rows[count] = p;
      count += (pull[p] | -pull[p]) >>> 31;
    }
    lanes.addOuter(field, pull, step, rows, count);
  }

  /** Writes all prices of one location, such that {@link #settle} leaves them right. */
  private void reprice(Lanes lanes, int p, int side) {
    int[] line = lines[side];
    int column = cell(0, p);
    for (int q = 0; q < width; q++) {
      line[q] = field[column + q * WIDTH];
    }
    lanes.addPrices(line, field, p, mutual[side], own);
    if (twinned[holder[p]]) {
      int kind = twins.kind(holder[p]);
      for (int q = 0; q < size; q++) {
        line[q] = twins.kind(holder[q]) == kind ? POINTLESS : line[q];
      }
    }
    line[p] = POINTLESS;
    for (int c = 0; c < touched; c++) {
      lanes.anticipate(line, pulls[c], steps[c], p);
    }
    for (int strip = p & -WIDTH; strip < width; strip += WIDTH) {
      System.arraycopy(line, strip, prices, pair(p, strip), WIDTH);
    }
    column = pair(0, p);
    for (int q = 0; q < rows(p); q++) {
      prices[column + q * WIDTH] = line[q];
    }
  }

  /** Takes back a bar that {@link #swap} set. The least prices are stale until {@link #settle}. */
  void lift(int facility, int location) {
    int p = at[facility];
    field[cell(p, location)] -= BARRED;
    if (twins.kind(facility) != twins.kind(holder[location])) {
      if (p / WIDTH <= location / WIDTH) {
        prices[pair(p, location)] -= BARRED;
      }
      if (location / WIDTH <= p / WIDTH) {
        prices[pair(location, p)] -= BARRED;
      }
    }
  }

  /** Brings all prices up to date. The spare last pull is all zeros, and only finds the minima. */
  void settle(Lanes lanes) {
    int last = touched == 0 ? channels.length : touched - 1;
    for (int c = 0; c < touched - 1; c++) {
      lanes.shiftTriangle(prices, pulls[c], steps[c], size, least);
    }
    lanes.shiftTriangle(prices, pulls[last], steps[last], size, least);
    touched = 0;
  }

  /** The least price in a column. */
  int least(int q) {
    return least[q];
  }

  /** How many rows a column has. */
  int rows(int q) {
    return Math.min(size, (q | (WIDTH - 1)) + 1);
  }

  /** The first row of a column, going round from a start, whose price is at most the limit. */
  int rowAtMost(int q, int limit, int start) {
    int column = pair(0, q);
    for (int p = start; p < rows(q); p++) {
      if (prices[column + p * WIDTH] <= limit) {
        return p;
      }
    }
    int p = 0;
    while (prices[column + p * WIDTH] > limit) {
      p++;
    }
    return p;
  }

  int price(int p, int q) {
    return prices[pair(Math.min(p, q), Math.max(p, q))];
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

  private int cell(int p, int q) {
    return (q & -WIDTH) * width + p * WIDTH + (q & (WIDTH - 1));
  }

  private static int pair(int p, int q) {
    int strip = q & -WIDTH;
    return strip * (strip + WIDTH) / 2 + p * WIDTH + (q & (WIDTH - 1));
  }
}
