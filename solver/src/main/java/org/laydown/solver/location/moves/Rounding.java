package org.laydown.solver.location.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.solver.location.moves.IntegerSite.IntProduct;
import org.laydown.solver.location.simd.DeltaLoops;
import org.laydown.solver.location.tables.Tables;

/**
 * Puts a site into 32 bits. The numbers stay as they are if a power of ten makes them whole and
 * every price provably fits, and are rounded otherwise.
 *
 * @param error about the most by which rounding changes a swap's price
 */
record Rounding(IntegerSite site, double error) {
  private static final int MOST_DECIMALS = 6;
  private static final int MOST_LOCATIONS_A_FACILITY = 3;
  private static final int MOST_QUADRATICS = 32;

  /** Tighter sites need the Metropolis search's chains of moves. */
  private static final double LEAST_ALLOWED_SHARE = 0.4;

  /** Empty if the site does not suit a delta matrix. */
  static Optional<Rounding> of(PenalisedObjective objective) {
    Tables tables = objective.tables();
    if (!suits(tables)) {
      return Optional.empty();
    }

    double[][] unary = objective.coefficients().unary();
    List<FieldProduct> products = objective.coefficients().products();
    double largest = objective.largestScale(DeltaMatrix.LARGEST_PRICE);
    double[] tableScales = new double[products.size()];
    double scale = wholeAt(unary);
    for (int c = 0; c < products.size() && scale <= largest; c++) {
      tableScales[c] = wholeAt(products.get(c).distances());
      scale = Math.max(scale, tableScales[c] * wholeAt(products.get(c).weights()));
    }
    boolean exact = Double.isFinite(scale) && scale <= largest;
    if (exact) {
      // A power of two changes no digit, and gives temperatures finer steps.
      scale = Math.scalb(scale, Math.min(Integer.SIZE, Math.getExponent(largest / scale)));
    } else {
      // Half the room is left for what rounding up adds.
      scale = largest / 2;
      for (int c = 0; c < products.size(); c++) {
        tableScales[c] = tableScale(products.get(c), scale);
      }
    }
    List<IntProduct> scaled = new ArrayList<>();
    double error = exact ? 0 : 2 / scale;
    for (int c = 0; c < products.size(); c++) {
      scaled.add(scaled(products.get(c), scale / tableScales[c], tableScales[c]));
      error += exact ? 0 : error(products.get(c), scale / tableScales[c], tableScales[c]);
    }

    int[] kinds = IntStream.range(0, tables.locations()).map(tables.twins()::kind).toArray();
    return Optional.of(
        new Rounding(new IntegerSite(barred(unary, scale, tables), scaled, kinds, scale), error));
  }

  private static boolean suits(Tables tables) {
    int[] choices =
        IntStream.range(0, tables.facilities())
            .map(f -> tables.candidates().of(f).length)
            .filter(count -> count > 1)
            .toArray();
    int open = tables.locations() - tables.facilities() + choices.length;
    // Swaps within a shared location are free, and a tabu search would make nothing else.
    return tables.tabulated()
        && tables.jointTerms().isEmpty()
        && !tables.shared()
        && tables.quadratics().size() <= MOST_QUADRATICS
        && tables.locations() <= MOST_LOCATIONS_A_FACILITY * tables.facilities()
        && Arrays.stream(choices).average().orElse(0) >= LEAST_ALLOWED_SHARE * open;
  }

  /** The distances' part of the scale, which a field product splits so as to round the least. */
  private static double tableScale(FieldProduct product, double scale) {
    double even = Math.sqrt(scale * typical(product.weights()) / typical(product.distances()));
    double forDistances = wholeAt(product.distances());
    double forWeights = wholeAt(product.weights());
    if (forDistances <= even) {
      return forDistances;
    }
    return forWeights <= scale / even ? scale / forWeights : even;
  }

  /**
   * A price is a sum over both facilities' links, at two locations each, whose errors are taken to
   * be independent. This is twice that sum's standard deviation.
   */
  private static double error(FieldProduct product, double weightScale, double distanceScale) {
    double[][] weights = product.weights();
    double[][] distances = product.distances();
    double variance =
        meanSquare(weights, 0) * meanSquare(distances, distanceScale)
            + meanSquare(weights, weightScale) * meanSquare(distances, 0);
    return 2 * Math.sqrt(2 * weights.length * variance);
  }

  /** The mean square of what rounding at a scale takes off; at scale 0, of the numbers. */
  private static double meanSquare(double[][] rows, double scale) {
    double sum = 0;
    for (double[] row : rows) {
      for (double value : row) {
        double lost = scale == 0 ? value : value - Math.rint(value * scale) / scale;
        sum += lost * lost;
      }
    }
    return sum / rows.length / rows.length;
  }

  private static int[][] barred(double[][] unary, double scale, Tables tables) {
    int[][] rows = whole(unary, scale, DeltaLoops.width(tables.locations()));
    for (int f = 0; f < rows.length && tables.candidates().restricted(); f++) {
      for (int p = 0; p < tables.locations(); p++) {
        rows[f][p] += tables.candidates().allows(f, p) ? 0 : DeltaMatrix.BARRED;
      }
    }
    return rows;
  }

  private static IntProduct scaled(FieldProduct product, double weightScale, double distanceScale) {
    int size = product.distances().length;
    int[][] there = whole(product.distances(), distanceScale, DeltaLoops.width(size));
    int[][] weights = new int[size][];
    int[][] inwards = new int[size][];
    boolean[] links = new boolean[size];
    int[] none = new int[size];
    boolean symmetric = product.symmetric();
    for (int i = 0; i < size; i++) {
      links[i] = i < product.weights().length && product.links(i);
      weights[i] = links[i] ? whole(product.weights()[i], weightScale, size) : none;
      inwards[i] =
          links[i] && !symmetric ? whole(product.inwards()[i], weightScale, size) : weights[i];
    }
    return new IntProduct(weights, inwards, there, IntProduct.roundTrips(there), links);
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
