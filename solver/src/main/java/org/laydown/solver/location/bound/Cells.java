package org.laydown.solver.location.bound;

import java.util.Arrays;

/**
 * The placements that a node still allows, numbered row by row. A row is an open facility and a
 * column a free location.
 */
final class Cells {
  /** The facility of each row, and the location of each column. */
  final int[] facilities;

  final int[] locations;

  /** The first cell of each row, and after them the number of cells. */
  final int[] rowStart;

  /** The column of each cell. */
  final int[] columns;

  private Cells(int[] facilities, int[] locations, int[] rowStart, int[] columns) {
    this.facilities = facilities;
    this.locations = locations;
    this.rowStart = rowStart;
    this.columns = columns;
  }

  static Cells of(PartialAssignment node) {
    int[] facilities = new int[node.openCount()];
    int[] locations = new int[node.freeCount()];
    Arrays.setAll(facilities, node::open);
    Arrays.setAll(locations, node::free);
    // In rising order, a child's cells are in the same order as its parent's.
    Arrays.sort(facilities);
    Arrays.sort(locations);
    int[] rowStart = new int[facilities.length + 1];
    int[] columns = new int[facilities.length * locations.length];
    int count = 0;
    for (int row = 0; row < facilities.length; row++) {
      for (int column = 0; column < locations.length; column++) {
        if (node.allows(facilities[row], locations[column])) {
          columns[count++] = column;
        }
      }
      rowStart[row + 1] = count;
    }
    return new Cells(facilities, locations, rowStart, Arrays.copyOf(columns, count));
  }

  int size() {
    return columns.length;
  }

  int rows() {
    return facilities.length;
  }

  /** Whether some location stays empty. */
  boolean spare() {
    return locations.length > facilities.length;
  }

  /** The cell of a placement; negative if there is none. */
  int find(int facility, int location) {
    int row = Arrays.binarySearch(facilities, facility);
    int column = Arrays.binarySearch(locations, location);
    return row < 0 ? row : Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
  }
}
