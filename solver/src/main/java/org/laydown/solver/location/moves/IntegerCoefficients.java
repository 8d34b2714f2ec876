package org.laydown.solver.location.moves;

import java.util.List;
import java.util.Optional;

/**
 * A site's field inputs in 32 bits: every amount times {@code scale}. Sums of them may wrap around,
 * as only a swap's price must fit. Rows are padded with zeros to {@code width}.
 */
record IntegerCoefficients(int[][] unary, List<IntProduct> products, double scale) {
  /**
   * A {@link FieldProduct} in whole numbers.
   *
   * @param weights a row for each facility and each empty location
   * @param roundTrips the distances there and back
   * @param links whether a row of weights has any that is not 0
   */
  record IntProduct(int[][] weights, int[][] distances, int[][] roundTrips, boolean[] links) {}

  private static final int MOST_DECIMALS = 6;

  /** The numbers unchanged but for a power of ten, if that makes them whole and is allowed. */
  static Optional<IntegerCoefficients> exact(
      double[][] unary, List<FieldProduct> products, double largestScale, int width) {
    double[] tableScales = new double[products.size()];
    double scale = wholeAt(unary);
    for (int c = 0; c < products.size() && scale <= largestScale; c++) {
      tableScales[c] = wholeAt(products.get(c).distances());
      scale = Math.max(scale, tableScales[c] * wholeAt(products.get(c).weights()));
    }
    return Double.isFinite(scale) && scale <= largestScale
        ? Optional.of(scaled(unary, products, scale, tableScales, width))
        : Optional.empty();
  }

  /**
   * The numbers at this scale, which each field product splits between its sides to round the
   * least.
   */
  static IntegerCoefficients nearest(
      double[][] unary, List<FieldProduct> products, double scale, int width) {
    double[] tableScales = new double[products.size()];
    for (int c = 0; c < products.size(); c++) {
      double[][] weights = products.get(c).weights();
      double[][] distances = products.get(c).distances();
      double even = Math.sqrt(scale * typical(weights) / typical(distances));
      double forDistances = wholeAt(distances);
      double forWeights = wholeAt(weights);
      if (forDistances <= even) {
        tableScales[c] = forDistances;
      } else {
        tableScales[c] = forWeights <= scale / even ? scale / forWeights : even;
      }
    }
    return scaled(unary, products, scale, tableScales, width);
  }

  private static IntegerCoefficients scaled(
      double[][] unary,
      List<FieldProduct> products,
      double scale,
      double[] tableScales,
      int width) {
    IntProduct[] scaled = new IntProduct[products.size()];
    for (int c = 0; c < scaled.length; c++) {
      scaled[c] = scaled(products.get(c), scale / tableScales[c], tableScales[c], width);
    }
    return new IntegerCoefficients(whole(unary, scale, width), List.of(scaled), scale);
  }

  private static IntProduct scaled(
      FieldProduct product, double weightScale, double distanceScale, int width) {
    int[][] there = whole(product.distances(), distanceScale, width);
    int[][] roundTrips = new int[there.length][width];
    int[][] weights = new int[there.length][];
    boolean[] links = new boolean[there.length];
    int[] none = new int[width];
    for (int i = 0; i < there.length; i++) {
      for (int j = 0; j < there.length; j++) {
        roundTrips[i][j] = there[i][j] + there[j][i];
      }
      links[i] = i < product.weights().length && product.links(i);
      weights[i] = links[i] ? whole(product.weights()[i], weightScale, width) : none;
    }
    return new IntProduct(weights, there, roundTrips, links);
  }

  /**
   * The least power of ten that makes the numbers whole; infinite if none does or they are huge.
   */
  private static double wholeAt(double[][] rows) {
    int decimals = 0;
    double scale = 1;
    for (double[] row : rows) {
      for (double value : row) {
        while (Math.abs(value * scale - Math.rint(value * scale)) > 4 * Math.ulp(value * scale)) {
          scale *= 10;
          if (++decimals > MOST_DECIMALS) {
            return Double.POSITIVE_INFINITY;
          }
        }
        if (Math.abs(value) > Integer.MAX_VALUE) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    return scale;
  }

  /** The mean size of the numbers that are not 0. */
  private static double typical(double[][] rows) {
    double sum = 0;
    long count = 0;
    for (double[] row : rows) {
      for (double value : row) {
        sum += Math.abs(value);
        count += value == 0 ? 0 : 1;
      }
    }
    return count == 0 ? 1 : sum / count;
  }

  private static int[][] whole(double[][] rows, double scale, int width) {
    int[][] whole = new int[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      whole[i] = whole(rows[i], scale, width);
    }
    return whole;
  }

  private static int[] whole(double[] row, double scale, int width) {
    int[] whole = new int[width];
    for (int j = 0; j < row.length; j++) {
      whole[j] = (int) (long) Math.rint(row[j] * scale);
    }
    return whole;
  }
}
