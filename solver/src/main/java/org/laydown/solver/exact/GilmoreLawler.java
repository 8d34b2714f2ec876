package org.laydown.solver.exact;

import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.laydown.solver.location.Layer;

/**
 * One layer's part of the Gilmore-Lawler bound: the least that a facility at a location can pay
 * towards the facilities not yet placed. Its largest flows go to the nearest free locations, and
 * its negative ones to the farthest. A symmetric side lets the other be averaged, which tightens
 * it.
 */
final class GilmoreLawler {
  private final int[][] partners;
  private final double[][] flows;
  private final int[][] neighbours;
  private final double[][] distances;
  private final double[] openFlows;
  private final double[][] openDistances;

  GilmoreLawler(Layer layer, int facilities, int locations, BooleanSupplier stopped) {
    boolean evenFlows = layer.symmetricDistances();
    boolean evenDistances = !evenFlows && layer.symmetricFlows();
    partners = new int[facilities][0];
    flows = new double[facilities][0];
    for (int f = 0; f < facilities && !stopped.getAsBoolean(); f++) {
      Layer.Links links = layer.links(f);
      double[] row =
          IntStream.range(0, links.others().length)
              .mapToDouble(i -> evenFlows ? (links.out()[i] + links.in()[i]) / 2 : links.out()[i])
              .toArray();
      int[] order = sorted(IntStream.range(0, row.length), i -> -row[i]);
      partners[f] = IntStream.of(order).map(i -> links.others()[i]).toArray();
      flows[f] = IntStream.of(order).mapToDouble(i -> row[i]).toArray();
    }
    neighbours = new int[locations][0];
    distances = new double[locations][0];
    for (int p = 0; p < locations && !stopped.getAsBoolean(); p++) {
      int from = p;
      double[] row = new double[locations];
      for (int q = 0; q < locations; q++) {
        row[q] =
            evenDistances
                ? (layer.distance(p, q) + layer.distance(q, p)) / 2
                : layer.distance(p, q);
      }
      neighbours[p] = sorted(IntStream.range(0, locations).filter(q -> q != from), q -> row[q]);
      distances[p] = IntStream.of(neighbours[p]).mapToDouble(q -> row[q]).toArray();
    }
    openFlows = new double[facilities];
    openDistances = new double[locations][locations];
  }

  private static int[] sorted(IntStream items, ToDoubleFunction<Integer> key) {
    return items.boxed().sorted(Comparator.comparingDouble(key)).mapToInt(i -> i).toArray();
  }

  /**
   * Adds the bounds to the finite cells of {@code costs}, whose rows and columns are the open ones.
   */
  void addTo(double[][] costs, Partial node, BooleanSupplier stopped) {
    int columns = node.freeCount();
    for (int j = 0; j < columns; j++) {
      int p = node.free(j);
      int count = 0;
      for (int i = 0; i < neighbours[p].length; i++) {
        openDistances[j][count] = distances[p][i];
        count += node.taken(neighbours[p][i]) ? 0 : 1;
      }
    }
    for (int row = 0; row < node.openCount(); row++) {
      if (columns > BranchAndBound.SLOW_NODE && stopped.getAsBoolean()) {
        return;
      }
      int f = node.open(row);
      int count = 0;
      int positive = 0;
      for (int i = 0; i < partners[f].length; i++) {
        if (!node.placed(partners[f][i]) && flows[f][i] != 0) {
          openFlows[count++] = flows[f][i];
          positive += flows[f][i] > 0 ? 1 : 0;
        }
      }
      int skip = columns - 1 - count;
      for (int j = 0; count > 0 && j < columns; j++) {
        if (costs[row][j] < Double.POSITIVE_INFINITY) {
          double[] near = openDistances[j];
          double sum = 0;
          for (int i = 0; i < positive; i++) {
            sum += openFlows[i] * near[i];
          }
          for (int i = positive; i < count; i++) {
            sum += openFlows[i] * near[skip + i];
          }
          costs[row][j] += sum;
        }
      }
    }
  }
}
