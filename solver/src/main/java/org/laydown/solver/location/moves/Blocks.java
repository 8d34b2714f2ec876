package org.laydown.solver.location.moves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.location.moves.IntegerSite.IntProduct;
import org.laydown.solver.location.simd.DeltaLoops;
import org.laydown.solver.location.simd.FastestLoops;

/**
 * Cuts small sites out of a large one. A block is some of the locations and the facilities on them,
 * to whom everyone outside is a fixed cost. A move in it takes a time that depends on the block's
 * size alone, and blocks with no location in common can be searched at once.
 */
public final class Blocks {
  /**
   * Rounding may change a price by this share of a typical one. A large site has a long way to go.
   */
  private static final double MOST_ROUNDING = 0.02;

  /** Outsiders are taken so many at a time, whose distances fit the processor's first cache. */
  private static final int BATCH = 64;

  private final IntegerSite whole;

  private Blocks(IntegerSite whole) {
    this.whole = whole;
  }

  /**
   * Empty if the site does not suit a delta matrix.
   *
   * @param typicalPrice what a swap usually costs, which says how much rounding can be borne
   */
  public static Optional<Blocks> of(PenalisedObjective objective, double typicalPrice) {
    return objective.integers(MOST_ROUNDING * typicalPrice).map(Blocks::new);
  }

  /** The block of some locations in a layout, which must not change while the block is made. */
  public Block cut(int[] layout, int[] locations, long seed) {
    int[] place = new int[whole.locations()];
    Arrays.fill(place, -1);
    for (int i = 0; i < locations.length; i++) {
      place[locations[i]] = i;
    }
    int[] inside = IntStream.range(0, layout.length).filter(f -> place[layout[f]] >= 0).toArray();
    int[] outside = IntStream.range(0, layout.length).filter(f -> place[layout[f]] < 0).toArray();
    int[][] unary = picked(whole.unary(), inside, locations, inside.length, locations.length);
    for (IntProduct product : whole.products()) {
      addOutsiders(unary, product, inside, outside, layout, locations);
    }
    List<IntProduct> products =
        whole.products().stream().map(product -> part(product, inside, locations)).toList();
    int[] kinds = new int[locations.length];
    // A block has an empty location only if the site has, whose last index then stands for one.
    Arrays.setAll(kinds, i -> whole.kinds()[i < inside.length ? inside[i] : whole.locations() - 1]);
    IntegerSite site = new IntegerSite(unary, products, kinds, whole.scale());
    MatrixSearch search = new MatrixSearch(site, new SplitMix64(seed));
    search.restart(IntStream.of(inside).map(f -> place[layout[f]]).toArray());
    return new Block(search, inside, locations);
  }

  /** A search on some facilities and locations, which it numbers from 0. */
  public record Block(MatrixSearch search, int[] facilities, int[] locations) {
    /** Writes where the search now has its facilities into a layout of the whole site. */
    public void write(int[] layout) {
      int[] at = search.placements();
      for (int i = 0; i < at.length; i++) {
        layout[facilities[i]] = locations[at[i]];
      }
    }
  }

  private static void addOutsiders(
      int[][] unary,
      IntProduct product,
      int[] inside,
      int[] outside,
      int[] layout,
      int[] locations) {
    int[][] distances = new int[BATCH][DeltaLoops.width(locations.length)];
    int[] picks = new int[BATCH];
    int[] factors = new int[BATCH];
    for (int first = 0; first < outside.length; first += BATCH) {
      int[] batch = Arrays.copyOfRange(outside, first, Math.min(outside.length, first + BATCH));
      for (int i = 0; i < batch.length; i++) {
        pick(product.distances()[layout[batch[i]]], locations, distances[i]);
      }
      for (int i = 0; i < inside.length; i++) {
        int count = linked(product.inwards()[inside[i]], batch, picks, factors);
        FastestLoops.get().addRows(unary[i], distances, picks, factors, count);
      }
    }
  }

  /** Lists those of some facilities whose weight is not 0, and tells how many they are. */
  private static int linked(int[] weights, int[] others, int[] picks, int[] factors) {
    int count = 0;
    for (int i = 0; i < others.length; i++) {
      int weight = weights[others[i]];
      picks[count] = i;
      factors[count] = weight;
      count += (weight | -weight) >>> 31;
    }
    return count;
  }

  private static IntProduct part(IntProduct product, int[] inside, int[] locations) {
    int size = locations.length;
    int[][] weights = picked(product.weights(), inside, inside, size, size);
    boolean[] links = new boolean[size];
    for (int i = 0; i < inside.length; i++) {
      links[i] = product.links()[inside[i]];
    }
    int[][] distances = picked(product.distances(), locations, locations, size, size);
    return new IntProduct(
        weights,
        Arrays.equals(product.weights(), product.inwards())
            ? weights
            : picked(product.inwards(), inside, inside, size, size),
        distances,
        IntProduct.roundTrips(distances),
        links);
  }

  /** Some rows and columns of a table, padded with zeros for a block of this size. */
  private static int[][] picked(int[][] table, int[] rows, int[] columns, int height, int size) {
    int[][] part = new int[height][DeltaLoops.width(size)];
    for (int i = 0; i < rows.length; i++) {
      pick(table[rows[i]], columns, part[i]);
    }
    return part;
  }

  private static void pick(int[] row, int[] columns, int[] into) {
    for (int j = 0; j < columns.length; j++) {
      into[j] = row[columns[j]];
    }
  }
}
