package org.laydown.solver.location.moves;

import java.util.List;

/**
 * A site in 32 bits: every amount times {@code scale}. Sums of them may wrap around, as only a
 * swap's price must fit. Rows are padded with zeros to the loops' width.
 *
 * @param unary what each facility pays by itself, with a bar where it may not stand
 * @param kinds the same number for twins, for each facility and each empty location
 */
record IntegerSite(int[][] unary, List<IntProduct> products, int[] kinds, double scale) {
  /**
   * A {@link FieldProduct} in whole numbers.
   *
   * @param weights a row for each facility and each empty location
   * @param roundTrips the distances there and back
   * @param links whether a row of weights has any that is not 0
   */
  record IntProduct(
      int[][] weights, int[][] inwards, int[][] distances, int[][] roundTrips, boolean[] links) {
    static int[][] roundTrips(int[][] there) {
      int[][] both = new int[there.length][there[0].length];
      for (int p = 0; p < there.length; p++) {
        for (int q = 0; q < there.length; q++) {
          both[p][q] = there[p][q] + there[q][p];
        }
      }
      return both;
    }
  }

  int facilities() {
    return unary.length;
  }

  int locations() {
    return kinds.length;
  }
}
