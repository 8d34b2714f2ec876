package org.laydown.solver.location;

import java.util.List;
import java.util.Optional;

/**
 * A site's field inputs in 32 bits: every amount times {@code scale}. Sums of them may wrap around,
 * as only a swap's price must fit. Rows are padded with zeros to {@code width}.
 */
record WholeNumbers(int[][] unary, List<IntChannel> channels, double scale, boolean rounded) {
  /** A {@link Channel} in whole numbers. */
  record IntChannel(int[][] weights, int[][] distances, int[][] backwards) {}

  private static final int MOST_DECIMALS = 6;

  /** The numbers unchanged but for a power of ten, if that makes them whole and is allowed. */
  static Optional<WholeNumbers> exact(
      double[][] unary, List<Channel> channels, double largestScale, int width) {
    double[] tableScales = new double[channels.size()];
    double scale = wholeAt(unary);
    for (int c = 0; c < channels.size() && scale <= largestScale; c++) {
      tableScales[c] = wholeAt(channels.get(c).distances());
      scale = Math.max(scale, tableScales[c] * wholeAt(channels.get(c).weights()));
    }
    return Double.isFinite(scale) && scale <= largestScale
        ? Optional.of(scaled(unary, channels, scale, tableScales, width, false))
        : Optional.empty();
  }

  /** The numbers at this scale, which each channel splits between its sides to round the least. */
  static WholeNumbers nearest(double[][] unary, List<Channel> channels, double scale, int width) {
    double[] tableScales = new double[channels.size()];
    for (int c = 0; c < channels.size(); c++) {
      double[][] weights = channels.get(c).weights();
      double[][] distances = channels.get(c).distances();
      double even = Math.sqrt(scale * typical(weights) / typical(distances));
      double forDistances = wholeAt(distances);
      double forWeights = wholeAt(weights);
      if (forDistances <= even) {
        tableScales[c] = forDistances;
      } else {
        tableScales[c] = forWeights <= scale / even ? scale / forWeights : even;
      }
    }
    return scaled(unary, channels, scale, tableScales, width, true);
  }

  private static WholeNumbers scaled(
      double[][] unary,
      List<Channel> channels,
      double scale,
      double[] tableScales,
      int width,
      boolean rounded) {
    IntChannel[] scaled = new IntChannel[channels.size()];
    for (int c = 0; c < scaled.length; c++) {
      Channel channel = channels.get(c);
      int[][] there = whole(channel.distances(), tableScales[c], width);
      int[][] back =
          channel.backwards() == channel.distances()
              ? there
              : whole(channel.backwards(), tableScales[c], width);
      scaled[c] = new IntChannel(whole(channel.weights(), scale / tableScales[c], 0), there, back);
    }
    return new WholeNumbers(whole(unary, scale, width), List.of(scaled), scale, rounded);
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
      whole[i] = new int[Math.max(width, rows[i].length)];
      for (int j = 0; j < rows[i].length; j++) {
        whole[i][j] = (int) Math.round(rows[i][j] * scale);
      }
    }
    return whole;
  }
}
