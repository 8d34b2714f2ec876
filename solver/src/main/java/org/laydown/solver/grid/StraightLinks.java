package org.laydown.solver.grid;

import java.util.Map;

/** The weights on one facility's straight distances to others. All threads share them. */
final class StraightLinks {
  /**
   * From this many links, and this share of all facilities, it is quicker to measure to everyone.
   */
  private static final int DENSE_LINKS = 16;

  private static final double DENSE_SHARE = 0.1;

  /** How many sums are kept side by side, so that no addition waits for the last. */
  static final int SUMS = 4;

  private final int facility;
  private final int[] partners;
  private final double[] weights;

  /** A weight for every facility; empty if the links are few. */
  private final double[] dense;

  StraightLinks(int facility, Map<Integer, Double> links, int facilities) {
    this.facility = facility;
    partners = links.keySet().stream().mapToInt(Integer::intValue).toArray();
    weights = links.values().stream().mapToDouble(Double::doubleValue).toArray();
    dense = new double[partners.length >= DENSE_LINKS + DENSE_SHARE * facilities ? facilities : 0];
    for (int i = 0; i < partners.length && dense.length > 0; i++) {
      dense[partners[i]] = weights[i];
    }
  }

  boolean isEmpty() {
    return partners.length == 0;
  }

  double cost(Positions at) {
    return dense.length == 0
        ? sparseCost(at.centreX, at.centreY)
        : denseCost(at.centreX, at.centreY, at.scratch);
  }

  private double sparseCost(double[] xs, double[] ys) {
    double x = xs[facility];
    double y = ys[facility];
    double sum = 0;
    for (int i = 0; i < partners.length; i++) {
      double dx = x - xs[partners[i]];
      double dy = y - ys[partners[i]];
      sum += weights[i] * Math.sqrt(dx * dx + dy * dy);
    }
    return sum;
  }

  /** The JIT vectorises the roots only in a loop that does not add them up. */
  private double denseCost(double[] xs, double[] ys, double[] costs) {
    double x = xs[facility];
    double y = ys[facility];
    double[] row = dense;
    for (int i = 0; i < row.length; i++) {
      double dx = x - xs[i];
      double dy = y - ys[i];
      costs[i] = row[i] * Math.sqrt(dx * dx + dy * dy);
    }
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < row.length; i += SUMS) {
      first += costs[i];
      second += costs[i + 1];
      third += costs[i + 2];
      fourth += costs[i + 3];
    }
    return first + second + third + fourth;
  }
}
