package org.laydown.solver.location.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.solver.location.tables.Tables;

/**
 * The weights and distances from which a {@link LocalField} is made, at one penalty. All threads
 * share them.
 */
final class FieldCoefficients {
  private static final FieldProduct[] NONE = {};

  private final double[][] unary;
  private final List<FieldProduct> products;
  private final FieldProduct[][] ofFacility;
  private final double[] leastMutual;
  private final double[] zeros;

  FieldCoefficients(Tables tables, double penalty) {
    int n = tables.facilities();
    zeros = new double[tables.locations()];
    unary = new double[n][];
    products = FieldProduct.of(tables, penalty);
    ofFacility = new FieldProduct[n][];
    leastMutual = new double[n];
    for (int f = 0; f < n; f++) {
      unary[f] = aboveLeast(tables.unary(false, f), tables.unary(true, f), penalty);
      List<FieldProduct> linked = new ArrayList<>();
      for (FieldProduct product : products) {
        if (product.links(f)) {
          linked.add(product);
          leastMutual[f] += product.leastMutual(f);
        }
      }
      // Equal lists become one, which makes the usual case of of(a, b) a comparison.
      ofFacility[f] =
          f > 0 && linked.equals(List.of(ofFacility[f - 1]))
              ? ofFacility[f - 1]
              : linked.toArray(NONE);
    }
  }

  /** Subtracts a row's least amount. That changes no price, and keeps the field's precision. */
  private static double[] aboveLeast(double[] soft, double[] hard, double penalty) {
    double[] row = new double[soft.length];
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < row.length; p++) {
      row[p] = soft[p] + penalty * hard[p];
      least = Math.min(least, row[p]);
    }
    for (int p = 0; p < row.length; p++) {
      row[p] -= least;
    }
    return row;
  }

  /** What each facility pays by itself at each location, over its cheapest. */
  double[][] unary() {
    return unary;
  }

  List<FieldProduct> products() {
    return products;
  }

  /** The field products in which a facility has links. */
  FieldProduct[] of(int facility) {
    return ofFacility[facility];
  }

  /** The field products in which either facility has links. */
  FieldProduct[] of(int a, int b) {
    return ofFacility[a] == ofFacility[b] ? ofFacility[a] : union(a, b);
  }

  private FieldProduct[] union(int a, int b) {
    int more = 0;
    for (FieldProduct product : ofFacility[b]) {
      more += product.links(a) ? 0 : 1;
    }
    if (more == 0 || ofFacility[a].length + more == ofFacility[b].length) {
      return ofFacility[more == 0 ? a : b];
    }
    FieldProduct[] both = Arrays.copyOf(ofFacility[a], ofFacility[a].length + more);
    for (FieldProduct product : ofFacility[b]) {
      if (!product.links(a)) {
        both[both.length - more--] = product;
      }
    }
    return both;
  }

  /** No facility's {@link FieldProduct#mutual} amounts with this one add up to less. */
  double leastMutual(int facility) {
    return leastMutual[facility];
  }

  /** A row of zeros, as long as there are locations. */
  double[] zeros() {
    return zeros;
  }
}
