package org.laydown.solver.location.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The cheapest way to give each row its own column, by shortest augmenting paths. The dual prices
 * tell how much more it costs at least to insist on any one cell.
 */
final class LinearAssignment {
  private final double[] rowPrice;
  private final double[] columnPrice;
  private final double[] distance;
  private final int[] rowOf;
  private final int[] previous;
  private final boolean[] reached;

  LinearAssignment(int mostRows, int mostColumns) {
    rowPrice = new double[mostRows];
    columnPrice = new double[mostColumns];
    distance = new double[mostColumns];
    rowOf = new int[mostColumns];
    previous = new int[mostColumns];
    reached = new boolean[mostColumns];
  }

  /** The least total; infinite if every way takes an infinite cell, or if stopped. */
  double solve(double[][] costs, int rows, int columns, BooleanSupplier stopped) {
    Arrays.fill(rowPrice, 0, rows, 0);
    Arrays.fill(columnPrice, 0, columns, 0);
    Arrays.fill(rowOf, 0, columns, -1);
    for (int row = 0; row < rows; row++) {
      if ((columns > BranchAndBound.SLOW_NODE && stopped.getAsBoolean())
          || !augment(costs, row, columns)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double total = 0;
    for (int column = 0; column < columns; column++) {
      total += rowOf[column] < 0 ? 0 : costs[rowOf[column]][column];
    }
    return total;
  }

  /** After {@link #solve}: the least that the total grows if this row must take this column. */
  double regret(double[][] costs, int row, int column) {
    return costs[row][column] - rowPrice[row] - columnPrice[column];
  }

  private boolean augment(double[][] costs, int start, int columns) {
    Arrays.fill(distance, 0, columns, Double.POSITIVE_INFINITY);
    Arrays.fill(reached, 0, columns, false);
    int row = start;
    int column = -1;
    double length = 0;
    while (row >= 0) {
      double base = length - rowPrice[row];
      int nearest = -1;
      length = Double.POSITIVE_INFINITY;
      for (int j = 0; j < columns; j++) {
        if (!reached[j]) {
          double through = base + costs[row][j] - columnPrice[j];
          if (through < distance[j]) {
            distance[j] = through;
            previous[j] = column;
          }
          if (distance[j] < length) {
            length = distance[j];
            nearest = j;
          }
        }
      }
      if (nearest < 0) {
        return false;
      }
      column = nearest;
      reached[column] = true;
      row = rowOf[column];
    }
    rowPrice[start] += length;
    for (int j = 0; j < columns; j++) {
      if (reached[j] && j != column) {
        rowPrice[rowOf[j]] += length - distance[j];
        columnPrice[j] -= length - distance[j];
      }
    }
    for (; column >= 0; column = previous[column]) {
      rowOf[column] = previous[column] < 0 ? start : rowOf[previous[column]];
    }
    return true;
  }
}
