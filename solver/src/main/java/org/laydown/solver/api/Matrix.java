package org.laydown.solver.api;

import java.util.Arrays;

/** An immutable table of finite numbers. */
public final class Matrix {
  /** Gives the number in a row and column. */
  @FunctionalInterface
  public interface Cells {
    /** The number there. */
    double at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final double[] cells;

  private Matrix(int rows, int columns, double[] cells) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
  }

  /** A copy of these rows, which must be equally long. */
  public static Matrix of(double[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    for (double[] row : rows) {
      if (row.length != columns) {
        throw new IllegalArgumentException(
            "One row has " + row.length + " cells and the first " + columns + ". Fill them all.");
      }
    }
    return of(rows.length, columns, (row, column) -> rows[row][column]);
  }

  /** A table filled from a function. */
  public static Matrix of(int rows, int columns, Cells source) {
    double[] cells = new double[Math.multiplyExact(rows, columns)];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double cell = source.at(row, column);
        if (!Double.isFinite(cell)) {
          throw new IllegalArgumentException(
              "Cell (" + row + ", " + column + ") is " + cell + ". Use a finite number.");
        }
        cells[row * columns + column] = cell + 0.0; // turns -0.0 into 0.0
      }
    }
    return new Matrix(rows, columns, cells);
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** The number in a row and column, both counted from 0. */
  public double at(int row, int column) {
    return cells[row * columns + column];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix that
        && columns == that.columns
        && rows == that.rows
        && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }
}
