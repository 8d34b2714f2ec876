package org.laydown.solver.location.bound;

/**
 * A linear assignment on some {@link Cells}, in whole numbers, by shortest augmenting paths. It
 * gives up as soon as the total reaches a limit, which keeps every price far from overflowing.
 */
final class SparseAssignment {
  /** The cost of a cell that cannot be taken, and the total that stands for "at the limit". */
  static final int BARRED = 1 << 29;

  /** An amount and an index share an int, so that finding the least takes no branch. */
  static final int INDEX_BITS = 7;

  private static final int INDEX = (1 << INDEX_BITS) - 1;

  /** Limits and vacancies are below a quarter of this, so no row that adds it stays within one. */
  private static final int FAR = 1 << 23;

  /** The costs to solve for, by cell. */
  final int[] costs;

  /** After {@link #solve}, no cell costs less than the prices of its row and its column. */
  final int[] rowPrice;

  /** Before {@link #solve}: what it costs to leave a column empty. It can only fall. */
  final int[] columnPrice;

  private final int[] rowOf;
  private final int[] waiting;

  /** By column: its distance, with the step that led to it, and all ones if it is reached. */
  private final int[] distance;

  private final int[] reached;

  /** The column that each step of a path's search reached. */
  private final int[] steps;

  private final int[] columnOf;
  private final int[] rowMargin;
  private final int[] columnMargin;

  SparseAssignment(Cells cells) {
    int columns = cells.locations.length;
    costs = new int[cells.size()];
    rowPrice = new int[cells.rows()];
    waiting = new int[cells.rows()];
    columnPrice = new int[columns];
    rowOf = new int[columns];
    distance = new int[columns];
    reached = new int[columns];
    steps = new int[columns];
    columnOf = new int[cells.rows()];
    rowMargin = new int[cells.rows()];
    columnMargin = new int[columns];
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
        int cheapest = cheapest(cells, row);
        int column = cheapest & INDEX;
        rowPrice[row] = cheapest >> INDEX_BITS;
        if (rowPrice[row] == FAR) {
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

    for (int column = 0; column < cells.locations.length; column++) {
      columnMargin[column] = vacancy.length == 0 ? most : vacancy[column] - columnPrice[column];
      if (rowOf[column] >= 0) {
        columnOf[rowOf[column]] = column;
      }
    }
    for (int row = 0; row < cells.rows(); row++) {
      if (row != without) {
        int own = columnOf[row];
        // The cell that the row takes has no margin, and needs none.
        columnPrice[own] -= most;
        int price = rowPrice[row];
        int least = most;
        for (int cell = cells.rowStart[row], end = cells.rowStart[row + 1]; cell < end; cell++) {
          int column = columns[cell];
          int margin = costs[cell] - price - columnPrice[column];
          least = Math.min(least, margin);
          columnMargin[column] = Math.min(columnMargin[column], margin);
        }
        columnPrice[own] += most;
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

  /** A row's least reduced cost, with its column. */
  private int cheapest(Cells cells, int row) {
    int[] columns = cells.columns;
    int least = FAR << INDEX_BITS;
    for (int cell = cells.rowStart[row], end = cells.rowStart[row + 1]; cell < end; cell++) {
      int column = columns[cell];
      least = Math.min(least, pack(costs[cell] - columnPrice[column], column));
    }
    return least;
  }

  private static int pack(int amount, int index) {
    return (Math.min(amount, FAR) << INDEX_BITS) | index;
  }

  /** Matches one more row, and returns what that adds; the limit, if it is no less. */
  private int augment(Cells cells, int start, int limit) {
    int width = cells.locations.length;
    for (int column = 0; column < width; column++) {
      distance[column] = FAR << INDEX_BITS;
      reached[column] = 0;
    }
    int step = 0;
    int length = 0;
    for (int row = start; row >= 0; row = rowOf[steps[step++]]) {
      relax(cells, row, length - rowPrice[row], step);
      int nearest = nearest(width);
      length = nearest >> INDEX_BITS;
      if (length >= Math.min(limit, FAR)) {
        return limit;
      }
      steps[step] = nearest & INDEX;
      reached[nearest & INDEX] = Integer.MAX_VALUE;
    }
    rowPrice[start] += length;
    for (int i = 0; i < step - 1; i++) {
      int gain = length - (distance[steps[i]] >> INDEX_BITS);
      rowPrice[rowOf[steps[i]]] += gain;
      columnPrice[steps[i]] -= gain;
    }
    while (step > 0) {
      int column = steps[step - 1];
      step = distance[column] & INDEX;
      rowOf[column] = step == 0 ? start : rowOf[steps[step - 1]];
    }
    return length;
  }

  /** Of two equal ways to a column, the earlier step's stays, so that no path runs in a circle. */
  private void relax(Cells cells, int row, int base, int step) {
    int[] columns = cells.columns;
    for (int cell = cells.rowStart[row], end = cells.rowStart[row + 1]; cell < end; cell++) {
      int column = columns[cell];
      distance[column] =
          Math.min(distance[column], pack(base + costs[cell] - columnPrice[column], step));
    }
  }

  private int nearest(int width) {
    int nearest = Integer.MAX_VALUE;
    for (int column = 0; column < width; column++) {
      nearest = Math.min(nearest, (distance[column] & ~INDEX) | column | reached[column]);
    }
    return nearest;
  }
}
