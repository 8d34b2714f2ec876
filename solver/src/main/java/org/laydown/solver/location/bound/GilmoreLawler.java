package org.laydown.solver.location.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.laydown.solver.location.tables.QuadraticTerm;

/**
 * One quadratic term's part of the Gilmore-Lawler bound: the least that a facility at a location
 * can pay towards the facilities not yet placed. Its largest flows go to the nearest free
 * locations, and its negative ones to the farthest. A symmetric side lets the other be averaged,
 * which tightens it.
 */
final class GilmoreLawler {
  private final int[][] partners;
  private final double[][] flows;
  private final int[][] neighbours;
  private final double[][] distances;
  private final double[] openFlows;
  private final double[][] openDistances;

  GilmoreLawler(QuadraticTerm quadratic, int facilities, int locations, BooleanSupplier stopped) {
    boolean evenFlows = quadratic.symmetricDistances();
    boolean evenDistances = !evenFlows && quadratic.symmetricFlows();
    partners = new int[facilities][0];
    flows = new double[facilities][0];
    for (int f = 0; f < facilities && !stopped.getAsBoolean(); f++) {
      QuadraticTerm.FlowRow links = quadratic.links(f);
      double[] negated = new double[links.others().length];
      for (int i = 0; i < negated.length; i++) {
        negated[i] = evenFlows ? -(links.out()[i] + links.in()[i]) / 2 : -links.out()[i];
      }
      partners[f] = sort(negated);
      flows[f] = new double[negated.length];
      for (int i = 0; i < negated.length; i++) {
        partners[f][i] = links.others()[partners[f][i]];
        flows[f][i] = -negated[i];
      }
    }
    neighbours = new int[locations][0];
    distances = new double[locations][0];
    for (int p = 0; p < locations && !stopped.getAsBoolean(); p++) {
      double[] row = new double[locations];
      for (int q = 0; q < locations; q++) {
        row[q] =
            evenDistances
                ? (quadratic.distance(p, q) + quadratic.distance(q, p)) / 2
                : quadratic.distance(p, q);
      }
      // A location is no neighbour of its own: it goes last, where no flow reaches.
      row[p] = Double.POSITIVE_INFINITY;
      neighbours[p] = Arrays.copyOf(sort(row), locations - 1);
      distances[p] = row;
    }
    openFlows = new double[facilities];
    openDistances = new double[locations][locations];
  }

  /** Sorts the values, and tells where each came from. */
  private static int[] sort(double[] values) {
    double[] unsorted = values.clone();
    Arrays.sort(values);
    int[] origins = new int[values.length];
    int[] equals = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int first = countBelow(values, unsorted[i]);
      origins[first + equals[first]++] = i;
    }
    return origins;
  }

  private static int countBelow(double[] ascending, double value) {
    int low = 0;
    for (int high = ascending.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Adds the bounds to the finite cells of {@code costs}, whose rows and columns are the open ones.
   */
  void addTo(double[][] costs, PartialAssignment node, BooleanSupplier stopped) {
    int columns = node.freeCount();
    for (int j = 0; j < columns; j++) {
      listOpenDistances(node, node.free(j), openDistances[j]);
    }
    for (int row = 0; row < node.openCount(); row++) {
      if (columns > BranchAndBound.SLOW_NODE && stopped.getAsBoolean()) {
        return;
      }
      addTo(costs[row], columns, listOpenFlows(node, node.open(row)));
    }
  }

  private void listOpenDistances(PartialAssignment node, int location, double[] into) {
    int[] others = neighbours[location];
    double[] all = distances[location];
    int count = 0;
    for (int i = 0; i < others.length; i++) {
      into[count] = all[i];
      count += node.taken(others[i]) ? 0 : 1;
    }
  }

  private int listOpenFlows(PartialAssignment node, int facility) {
    int[] others = partners[facility];
    double[] all = flows[facility];
    int count = 0;
    for (int i = 0; i < others.length; i++) {
      if (!node.placed(others[i]) && all[i] != 0) {
        openFlows[count++] = all[i];
      }
    }
    return count;
  }

  private void addTo(double[] costs, int columns, int count) {
    int positive = count;
    while (positive > 0 && openFlows[positive - 1] < 0) {
      positive--;
    }
    int skip = columns - 1 - count;
    for (int j = 0; count > 0 && j < columns; j++) {
      if (costs[j] < Double.POSITIVE_INFINITY) {
        double[] near = openDistances[j];
        double sum = 0;
        for (int i = 0; i < positive; i++) {
          sum += openFlows[i] * near[i];
        }
        for (int i = positive; i < count; i++) {
          sum += openFlows[i] * near[skip + i];
        }
        costs[j] += sum;
      }
    }
  }
}
