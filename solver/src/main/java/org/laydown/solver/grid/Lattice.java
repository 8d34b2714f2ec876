package org.laydown.solver.grid;

import java.math.BigDecimal;
import java.util.Arrays;
import org.laydown.solver.api.Space;
import org.laydown.solver.engine.Heap;
import org.laydown.solver.geometry.Polygons;

/**
 * The corners of a grid, and their numbers: row by row for upright facilities, then once more for
 * turned ones.
 */
final class Lattice {
  private static final long MOST_CELLS = 1L << 28;

  final int columns;
  final int rows;
  final double cell;
  private final double[] lines;

  Lattice(Space.Grid grid) {
    cell = grid.cell();
    columns = span(grid.width());
    rows = span(grid.height());
    if ((long) columns * rows >= MOST_CELLS) {
      throw new IllegalArgumentException(
          "The grid has more cells than the "
              + MOST_CELLS
              + " that can be searched. Use larger cells.");
    }
    Heap.require((double) Double.BYTES * Math.max(columns, rows));
    lines = new double[Math.max(columns, rows)];
    // In decimals, so that the third line of a 0.1 grid is the 0.3 that a user writes.
    BigDecimal step = BigDecimal.valueOf(cell);
    Arrays.setAll(lines, i -> step.multiply(BigDecimal.valueOf(i)).doubleValue());
  }

  /**
   * The cells that a length reaches into. Two facilities on the lattice overlap exactly if these
   * cells do, so the search tests them in whole numbers.
   */
  int span(double length) {
    return (int) Math.max(1, Math.min(MOST_CELLS, Math.ceil((length - Polygons.TOLERANCE) / cell)));
  }

  /** The x of a column, or the y of a row. */
  double line(int index) {
    return lines[index];
  }

  int nearestColumn(double x) {
    return (int) Math.max(0, Math.min(columns - 1, Math.rint(x / cell)));
  }

  int nearestRow(double y) {
    return (int) Math.max(0, Math.min(rows - 1, Math.rint(y / cell)));
  }

  int cells() {
    return columns * rows;
  }

  int number(int column, int row, int turn) {
    return (turn * rows + row) * columns + column;
  }

  int column(int number) {
    return number % columns;
  }

  int row(int number) {
    return number / columns % rows;
  }

  /** 1 for a turned facility, 0 for an upright one. */
  int turn(int number) {
    return number < cells() ? 0 : 1;
  }
}
