package org.laydown.solver.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One rank-one part of the field: with facility b at location q, every facility k pays {@code
 * weights[b][k] × distances[q][p]} to stand at p. A layer is one channel if either of its sides is
 * symmetric, and two otherwise.
 *
 * @param weights empty for a facility without links
 * @param backwards the transpose of {@code distances}
 */
record Channel(double[][] weights, double[][] distances, double[][] backwards) {
  private static final double[] NO_LINKS = {};

  static List<Channel> of(Tables tables, double penalty) {
    List<Channel> channels = new ArrayList<>();
    int n = tables.facilities();
    int m = tables.locations();
    for (Layer layer : tables.layers()) {
      double factor = layer.hard() ? penalty : 1;
      if (layer.symmetricDistances()) {
        double[][] table = distances(layer, m, 1, 0);
        channels.add(new Channel(weights(layer, n, factor, factor), table, table));
      } else if (layer.symmetricFlows()) {
        double[][] table = distances(layer, m, 1, 1);
        channels.add(new Channel(weights(layer, n, factor, 0), table, table));
      } else {
        double[][] there = distances(layer, m, 1, 0);
        double[][] back = distances(layer, m, 0, 1);
        channels.add(new Channel(weights(layer, n, factor, 0), there, back));
        channels.add(new Channel(weights(layer, n, 0, factor), back, there));
      }
    }
    return channels;
  }

  /**
   * Adds how far each facility's share can vary. Its links end at different locations, so its k-th
   * heaviest is paid over no more than any location's k-th longest distance.
   */
  void addReaches(double[] reaches) {
    double[] longest = new double[distances.length];
    boolean signed = false;
    for (double[] row : distances) {
      signed |= Arrays.stream(row).anyMatch(distance -> distance < 0);
      double[] sizes = ascendingSizes(row);
      for (int k = 0; k < sizes.length; k++) {
        longest[k] = Math.max(longest[k], sizes[k]);
      }
    }
    for (int f = 0; f < reaches.length; f++) {
      double[] sizes = ascendingSizes(weights[f]);
      int sides = signed || Arrays.stream(weights[f]).anyMatch(weight -> weight < 0) ? 2 : 1;
      for (int k = 1; k <= sizes.length; k++) {
        reaches[f] += sides * sizes[sizes.length - k] * longest[longest.length - k];
      }
    }
  }

  private static double[] ascendingSizes(double[] values) {
    return Arrays.stream(values).map(Math::abs).sorted().toArray();
  }

  private static double[][] weights(Layer layer, int n, double out, double in) {
    double[][] weights = new double[n][];
    for (int f = 0; f < n; f++) {
      Layer.Links links = layer.links(f);
      weights[f] = links.others().length == 0 ? NO_LINKS : new double[n];
      for (int i = 0; i < links.others().length; i++) {
        weights[f][links.others()[i]] = out * links.out()[i] + in * links.in()[i];
      }
    }
    return weights;
  }

  private static double[][] distances(Layer layer, int m, double there, double back) {
    double[][] table = new double[m][m];
    for (int p = 0; p < m; p++) {
      for (int q = 0; q < m; q++) {
        table[p][q] = there * layer.distance(p, q) + (back == 0 ? 0 : layer.distance(q, p));
      }
    }
    return table;
  }
}
