package org.laydown.solver.location.memetic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/** Which locations are near each other, going by the distances of the site's weightiest cost. */
final class Geography {
  /** A neighbourhood holds up to this share of the locations. */
  private static final double LARGEST_NEIGHBOURHOOD = 0.2;

  private final double[][] distances;
  private final int size;
  private final int[][] byDistance;

  private Geography(double[][] distances) {
    this.distances = distances;
    size = distances.length;
    byDistance = new int[size][0];
  }

  /** Empty if no cost depends on a table of distances. */
  static Optional<Geography> of(Tables tables) {
    QuadraticTerm weightiest = null;
    double most = 0;
    for (QuadraticTerm term : tables.quadratics()) {
      double weight = term.hard() ? 0 : term.totalFlow() * term.most();
      weightiest = weight > most ? term : weightiest;
      most = Math.max(most, weight);
    }
    return Optional.ofNullable(tables.tabulated() ? weightiest : null)
        .map(term -> new Geography(term.table()));
  }

  /**
   * A layout in which two neighbourhoods have exchanged their facilities, the nearest to one centre
   * with the nearest to the other and so on. Facilities that belong together stay together, as no
   * series of good swaps would have them. Neighbourhoods range from one location to a cluster.
   */
  int[] exchanged(int[] layout, RandomGenerator random) {
    int[] images = IntStream.range(0, size).toArray();
    int[] here = around(layout[random.nextInt(layout.length)]);
    int[] there = around(random.nextInt(size));
    int pairs = (int) Math.pow(1 + LARGEST_NEIGHBOURHOOD * size, random.nextDouble());
    for (int i = 0, j = 0; pairs > 0 && i < size && j < size; ) {
      if (images[here[i]] != here[i]) {
        i++;
      } else if (images[there[j]] != there[j] || there[j] == here[i]) {
        j++;
      } else {
        images[here[i]] = there[j];
        images[there[j]] = here[i];
        pairs--;
      }
    }
    int[] moved = new int[layout.length];
    Arrays.setAll(moved, f -> images[layout[f]]);
    return moved;
  }

  /** All locations, the nearest first. */
  private int[] around(int p) {
    if (byDistance[p].length == 0) {
      byDistance[p] = sorted(IntStream.range(0, size).toArray(), q -> distances[p][q]);
    }
    return byDistance[p];
  }

  /** Some locations in order along the way between two of them, drawn at random. */
  int[] along(int[] locations, RandomGenerator random) {
    double[] from = distances[locations[random.nextInt(locations.length)]];
    double[] to = distances[locations[random.nextInt(locations.length)]];
    return sorted(locations, p -> from[p] * from[p] - to[p] * to[p]);
  }

  /** Locations by ascending keys, which count to single precision. */
  static int[] sorted(int[] locations, IntToDoubleFunction key) {
    long[] keyed = new long[locations.length];
    for (int i = 0; i < keyed.length; i++) {
      int bits = Float.floatToIntBits((float) key.applyAsDouble(locations[i]));
      keyed[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | locations[i];
    }
    Arrays.sort(keyed);
    int[] sorted = new int[keyed.length];
    Arrays.setAll(sorted, i -> (int) keyed[i]);
    return sorted;
  }
}
