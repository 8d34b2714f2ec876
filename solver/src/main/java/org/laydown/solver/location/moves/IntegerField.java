package org.laydown.solver.location.moves;

import java.util.Arrays;
import org.laydown.solver.location.moves.IntegerSite.IntProduct;
import org.laydown.solver.location.simd.DeltaLoops;

/**
 * The local field in 32 bits, as of a base layout. A swap needs only the difference of two rows,
 * and that is put right from the facilities that have moved since. A search keeps undoing its
 * moves, so those are few, and the base seldom has to follow.
 */
final class IntegerField {
  private static final int NOWHERE = -1;

  /** The base follows after this many swaps a facility at the latest. */
  private static final int LONGEST_WAIT = 8;

  private final IntProduct[] products;
  private final int facilities;
  private final int[][] rows;
  private final int[] base;
  private final int[] at;

  /** For each product and each mover: the distances from where it is, less those from its base. */
  private final int[][][] steps;

  private final int[] movers;
  private final int[] placeInMovers;
  private final int[] picks;
  private final int[] factors;
  private final int[] zeros;
  private int moverCount;
  private int swaps;
  private int moversOverSwaps;
  private long work;

  /** Follows {@code at}, whose owner must {@link #move} everyone once and then each that moves. */
  IntegerField(IntegerSite site, int[] at) {
    this.at = at;
    products = site.products().toArray(new IntProduct[0]);
    facilities = site.facilities();
    zeros = new int[DeltaLoops.width(at.length)];
    rows = new int[at.length][];
    Arrays.setAll(rows, a -> (a < facilities ? site.unary()[a] : zeros).clone());
    steps = new int[products.length][facilities][];
    for (int c = 0; c < products.length; c++) {
      for (int f = 0; f < facilities; f++) {
        steps[c][f] = products[c].links()[f] ? zeros.clone() : zeros;
      }
    }
    base = new int[facilities];
    Arrays.fill(base, NOWHERE);
    movers = new int[facilities];
    placeInMovers = base.clone();
    picks = new int[facilities];
    factors = new int[facilities];
  }

  /** What an index would pay at each location in the base layout. Its owner may add to it. */
  int[] row(int a) {
    return rows[a];
  }

  /** Takes note that an index may have a new location. */
  void move(int a, DeltaLoops loops) {
    if (a >= facilities) {
      return;
    }
    int place = placeInMovers[a];
    if (at[a] != base[a]) {
      if (place == NOWHERE) {
        placeInMovers[a] = moverCount;
        movers[moverCount++] = a;
      }
      for (int c = 0; c < products.length; c++) {
        if (products[c].links()[a]) {
          int[][] distances = products[c].distances();
          loops.subtract(
              distances[at[a]], base[a] == NOWHERE ? zeros : distances[base[a]], steps[c][a]);
        }
      }
    } else if (place != NOWHERE) {
      movers[place] = movers[--moverCount];
      placeInMovers[movers[place]] = place;
      placeInMovers[a] = NOWHERE;
    }
  }

  /** How much more a would pay than b at each location, in the present layout. */
  void difference(int a, int b, int[] into, DeltaLoops loops) {
    swaps++;
    moversOverSwaps += moverCount;
    // Following now is what keeps the mean cost of a swap since the last time lowest.
    if (swaps * moverCount - moversOverSwaps > facilities * moverCount
        || swaps > LONGEST_WAIT * facilities) {
      rebase(loops);
    }
    loops.subtract(rows[a], rows[b], into);
    for (int c = 0; c < products.length; c++) {
      IntProduct product = products[c];
      if (product.links()[a] || product.links()[b]) {
        addMoves(into, product.inwards()[a], product.inwards()[b], steps[c], loops);
      }
    }
  }

  /** Makes the present layout the base. */
  void rebase(DeltaLoops loops) {
    for (int c = 0; c < products.length; c++) {
      for (int a = 0; a < facilities; a++) {
        if (products[c].links()[a]) {
          addMoves(rows[a], products[c].inwards()[a], zeros, steps[c], loops);
        }
      }
    }
    System.arraycopy(at, 0, base, 0, facilities);
    Arrays.fill(placeInMovers, NOWHERE);
    moverCount = 0;
    swaps = 0;
    moversOverSwaps = 0;
  }

  private void addMoves(int[] into, int[] plus, int[] minus, int[][] moves, DeltaLoops loops) {
    int count = 0;
    for (int i = 0; i < moverCount; i++) {
      int mover = movers[i];
      int factor = plus[mover] - minus[mover];
      picks[count] = mover;
      factors[count] = factor;
      // One more unless that is 0, without a branch that the processor could not foresee.
      count += (factor | -factor) >>> 31;
    }
    loops.addRows(into, moves, picks, factors, count);
    work += 10 + moverCount + count * (into.length / 32L);
  }

  long work() {
    return work;
  }
}
