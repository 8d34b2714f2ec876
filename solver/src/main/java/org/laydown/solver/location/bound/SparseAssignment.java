package org.laydown.solver.location.bound;

import java.util.Arrays;

/**
 * A linear assignment on some {@link Cells}, in whole numbers, by shortest augmenting paths. It
 * gives up as soon as the total reaches a limit, which keeps every price far from overflowing.
 */
final class SparseAssignment {
  /** The cost of a cell that cannot be taken, and the total that stands for "at the limit". */
  static final int BARRED = 1 << 29;

  /** What is this large was {@link #BARRED} before prices were taken off it. */
  private static final int UNREACHABLE = BARRED / 2;

  /** The costs to solve for, by cell. */
  final int[] costs;

  /** After {@link #solve}, no cell costs less than the prices of its row and its column. */
  final int[] rowPrice;

  /** Before {@link #solve}: what it costs to leave a column empty. It can only fall. */
  final int[] columnPrice;

  private final int[] rowOf;
  private final int[] distance;
  private final int[] previous;
  private final int[] order;
  private final int[] waiting;

  SparseAssignment(Cells cells) {
    int columns = cells.locations.length;
    costs = new int[cells.size()];
    rowPrice = new int[cells.rows()];
    waiting = new int[cells.rows()];
    columnPrice = new int[columns];
    rowOf = new int[columns];
    distance = new int[columns];
    previous = new int[columns];
    order = new int[columns];
  }

  /**
   * The least total of all rows but one, or {@link #BARRED} if it is not below the limit.
   *
   * @param without the row to leave out; -1 for none
   */
  int solve(Cells cells, int without, int limit) {
    int total = 0;
    for (int column = 0; column < cells.locations.length; column++) {
      total += columnPrice[column];
      rowOf[column] = -1;
    }
    int unmatched = 0;
    for (int row = 0; row < cells.rows(); row++) {
      if (row != without) {
        long cheapest = cheapest(cells, row);
        int column = (int) cheapest;
        rowPrice[row] = (int) (cheapest >> Integer.SIZE);
        if (rowPrice[row] >= UNREACHABLE) {
          return BARRED;
        }
        total += rowPrice[row];
        if (rowOf[column] < 0) {
          rowOf[column] = row;
        } else {
          waiting[unmatched++] = row;
        }
      }
    }
    for (int i = 0; i < unmatched && total < limit; i++) {
      total += augment(cells, waiting[i], limit - total);
    }
    return total < limit ? total : BARRED;
  }

  /**
   * Moves the prices of the last solution towards the middle of all that prove it. Shortest paths
   * leave many cells that no best assignment takes without any margin, and an ascent stalls on
   * those.
   *
   * @param vacancy the column prices before solving; empty if no column stays empty
   * @param most the largest margin to count
   */
  void centre(Cells cells, int without, int[] vacancy, int most) {
    int[] columns = cells.columns;
    int[] rowMargin = waiting;
    int[] columnMargin = distance;
    int[] columnOf = previous;
    for (int column = 0; column < cells.locations.length; column++) {
      columnMargin[column] = vacancy.length == 0 ? most : vacancy[column] - columnPrice[column];
      if (rowOf[column] >= 0) {
        columnOf[rowOf[column]] = column;
      }
    }
    for (int row = 0; row < cells.rows(); row++) {
      if (row != without) {
        int own = columnOf[row];
        int kept = columnMargin[own];
        int price = rowPrice[row];
        int least = most;
        for (int cell = cells.rowStart[row], end = cells.rowStart[row + 1]; cell < end; cell++) {
          int column = columns[cell];
          int margin = costs[cell] - price - columnPrice[column];
          least = Math.min(least, column == own ? most : margin);
          columnMargin[column] = Math.min(columnMargin[column], margin);
        }
        columnMargin[own] = kept;
        rowMargin[row] = least;
      }
    }
    for (int row = 0; row < cells.rows(); row++) {
      if (row != without) {
        int shift = rowMargin[row] / 2 - columnMargin[columnOf[row]] / 2;
        rowPrice[row] += shift;
        columnPrice[columnOf[row]] -= shift;
      }
    }
  }

  /** A row's least reduced cost in the high half and its column in the low one. */
  private long cheapest(Cells cells, int row) {
    int[] columns = cells.columns;
    long least = (long) BARRED << Integer.SIZE;
    for (int cell = cells.rowStart[row], end = cells.rowStart[row + 1]; cell < end; cell++) {
      int column = columns[cell];
      least = Math.min(least, (long) (costs[cell] - columnPrice[column]) << Integer.SIZE | column);
    }
    return least;
  }

  /** Matches one more row, and returns what that adds; the limit, if it is no less. */
  private int augment(Cells cells, int start, int limit) {
    int width = cells.locations.length;
    Arrays.fill(distance, 0, width, BARRED);
    for (int column = 0; column < width; column++) {
      order[column] = column;
    }
    int reached = 0;
    int column = -1;
    int length = 0;
    for (int row = start; row >= 0; row = rowOf[column]) {
      relax(cells, row, length - rowPrice[row], column);
      long nearest = Long.MAX_VALUE;
      for (int i = reached; i < width; i++) {
        nearest = Math.min(nearest, (long) distance[order[i]] << Integer.SIZE | i);
      }
      length = (int) (nearest >> Integer.SIZE);
      if (length >= limit) {
        return limit;
      }
      column = order[(int) nearest];
      order[(int) nearest] = order[reached];
      order[reached++] = column;
    }
    rowPrice[start] += length;
    for (int i = 0; i < reached - 1; i++) {
      int gain = length - distance[order[i]];
      rowPrice[rowOf[order[i]]] += gain;
      columnPrice[order[i]] -= gain;
    }
    for (; column >= 0; column = previous[column]) {
      rowOf[column] = previous[column] < 0 ? start : rowOf[previous[column]];
    }
    return length;
  }

  private void relax(Cells cells, int row, int base, int from) {
    int[] columns = cells.columns;
    for (int cell = cells.rowStart[row], end = cells.rowStart[row + 1]; cell < end; cell++) {
      int column = columns[cell];
      int gain = base + costs[cell] - columnPrice[column] - distance[column];
      // All ones where this way is shorter. A branch here would be mispredicted half the time.
      int shorter = gain >> (Integer.SIZE - 1);
      distance[column] += gain & shorter;
      previous[column] += (from - previous[column]) & shorter;
    }
  }
}
