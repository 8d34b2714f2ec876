package org.laydown.solver.location.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/**
 * One rank-one part of the field: with facility b at location q, every facility k pays {@code
 * weights[b][k] × distances[q][p]} to stand at p. A quadratic term is one field product if either
 * of its sides is symmetric, and two otherwise.
 */
final class FieldProduct {
  private final QuadraticTerm quadratic;
  private final double[][] weights;
  private final double[][] inwards;
  private final double[][] distances;
  private final double[][] backwards;
  private final int index;
  private final int[] members;
  private final int[][] partners;

  private FieldProduct(
      int index,
      QuadraticTerm quadratic,
      double[][] weights,
      double[][] inwards,
      double[][] distances,
      double[][] backwards) {
    this.quadratic = quadratic;
    this.weights = weights;
    this.inwards = inwards;
    this.distances = distances;
    this.backwards = backwards;
    this.index = index;
    partners = new int[weights.length][];
    int[] linked = new int[weights.length];
    int count = 0;
    for (int f = 0; f < weights.length; f++) {
      partners[f] = quadratic.links(f).others();
      if (partners[f].length > 0) {
        linked[count++] = f;
      }
    }
    members = Arrays.copyOf(linked, count);
  }

  static List<FieldProduct> of(Tables tables, double penalty) {
    List<FieldProduct> products = new ArrayList<>();
    int n = tables.facilities();
    double[] none = new double[n];
    for (QuadraticTerm quadratic : tables.quadratics()) {
      double factor = quadratic.hard() ? penalty : 1;
      double[][] there = quadratic.table();
      if (quadratic.symmetricDistances()) {
        double[][] both = weights(quadratic, none, factor, factor);
        products.add(new FieldProduct(products.size(), quadratic, both, both, there, there));
      } else if (quadratic.symmetricFlows()) {
        double[][] out = weights(quadratic, none, factor, 0);
        double[][] both = reversed(there, 1);
        products.add(new FieldProduct(products.size(), quadratic, out, out, both, both));
      } else {
        double[][] out = weights(quadratic, none, factor, 0);
        double[][] in = weights(quadratic, none, 0, factor);
        double[][] back = reversed(there, 0);
        products.add(new FieldProduct(products.size(), quadratic, out, in, there, back));
        products.add(new FieldProduct(products.size(), quadratic, in, out, back, there));
      }
    }
    return products;
  }

  /** Whether both sides are their own transposes. */
  boolean symmetric() {
    return weights == inwards;
  }

  double[][] weights() {
    return weights;
  }

  /** The transpose of {@link #weights}. */
  double[][] inwards() {
    return inwards;
  }

  double[][] distances() {
    return distances;
  }

  /** The transpose of {@link #distances}. */
  double[][] backwards() {
    return backwards;
  }

  /** Whether a facility has any weight here. */
  boolean links(int facility) {
    return partners[facility].length > 0;
  }

  /** Those with whom a facility has a weight here, one way or the other. */
  int[] partners(int facility) {
    return partners[facility];
  }

  /** The facilities that have any weight here. */
  int[] members() {
    return members;
  }

  /** Its place among the site's field products. */
  int index() {
    return index;
  }

  /** What the field leaves out of the price when a at p and b at q change places. */
  double mutual(int a, int b, int p, int q) {
    return weights[a][b] * (distances[p][q] + backwards[p][q]);
  }

  /** A bound on {@link #mutual}, at most 0. A distance here may be the sum of two. */
  double leastMutual(int a) {
    double least = 0;
    for (double weight : weights[a]) {
      double product = weight * (weight < 0 ? quadratic.most() : quadratic.least());
      least = product < least ? product : least;
    }
    return 4 * least;
  }

  /**
   * Adds how far each facility's share can vary. Its links end at different locations, so its k-th
   * heaviest is paid over no more than any location's k-th longest distance.
   */
  void addReaches(double[] reaches) {
    double[] longest = new double[distances.length];
    for (double[] row : distances) {
      double[] sizes = ascendingSizes(row);
      for (int k = 0; k < sizes.length; k++) {
        longest[k] = Math.max(longest[k], sizes[k]);
      }
    }
    for (int f : members) {
      double[] sizes = ascendingSizes(weights[f]);
      int sides = quadratic.least() < 0 || leastMutual(f) < 0 ? 2 : 1;
      for (int k = 1; k <= sizes.length; k++) {
        reaches[f] += sides * sizes[sizes.length - k] * longest[longest.length - k];
      }
    }
  }

  private static double[] ascendingSizes(double[] values) {
    double[] sizes = new double[values.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(values[i]);
    }
    Arrays.sort(sizes);
    return sizes;
  }

  /** Facilities without links share one row of zeros. */
  private static double[][] weights(QuadraticTerm quadratic, double[] none, double out, double in) {
    double[][] weights = new double[none.length][];
    Arrays.fill(weights, none);
    for (int f : quadratic.members()) {
      QuadraticTerm.FlowRow links = quadratic.links(f);
      weights[f] = new double[none.length];
      for (int i = 0; i < links.others().length; i++) {
        weights[f][links.others()[i]] = out * links.out()[i] + in * links.in()[i];
      }
    }
    return weights;
  }

  /** The transpose of a table, plus so many times the table. */
  private static double[][] reversed(double[][] table, double times) {
    double[][] result = new double[table.length][table.length];
    for (int p = 0; p < table.length; p++) {
      for (int q = 0; q < table.length; q++) {
        result[p][q] = table[q][p] + times * table[p][q];
      }
    }
    return result;
  }
}
