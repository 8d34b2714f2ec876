package org.laydown.dsl.compile.matrices;

import java.util.Arrays;
import java.util.List;
import org.laydown.dsl.input.text.Cell;
import org.laydown.solver.api.Matrix;

/** A matrix while it is read: each cell is empty or has its three bounds. */
final class MatrixCells {
  private static final double[] NONE = {};

  private final int rows;
  private final int columns;
  private final double[] mid;
  private double[] low = NONE;
  private double[] high = NONE;

  MatrixCells(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    mid = new double[rows * columns];
    Arrays.fill(mid, Double.NaN);
  }

  int rows() {
    return rows;
  }

  int columns() {
    return columns;
  }

  boolean has(int row, int column) {
    return !Double.isNaN(mid[row * columns + column]);
  }

  Cell.Value get(int row, int column) {
    int at = row * columns + column;
    return uncertain() ? new Cell.Value(low[at], mid[at], high[at]) : Cell.Value.of(mid[at]);
  }

  void put(int row, int column, Cell.Value value) {
    if (value.uncertain() && !uncertain()) {
      low = mid.clone();
      high = mid.clone();
    }
    int at = row * columns + column;
    mid[at] = value.mid() + 0.0;
    if (uncertain()) {
      low[at] = value.low() + 0.0;
      high[at] = value.high() + 0.0;
    }
  }

  /** Whether copying cells to their empty twins would make a square matrix whole and symmetric. */
  boolean twinsFillGaps() {
    for (int a = 0; a < rows; a++) {
      for (int b = a + 1; b < rows; b++) {
        if (has(a, b) == has(b, a) && !(has(a, b) && get(a, b).equals(get(b, a)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The one matrix, or the three bounds, once no cell is empty. */
  List<Matrix> matrices() {
    return uncertain() ? List.of(matrix(low), matrix(mid), matrix(high)) : List.of(matrix(mid));
  }

  private boolean uncertain() {
    return low.length > 0;
  }

  private Matrix matrix(double[] numbers) {
    return Matrix.of(rows, columns, (row, column) -> numbers[row * columns + column]);
  }

  /** Several people's complete ratings as their mean ± the population standard deviation. */
  static MatrixCells combined(List<MatrixCells> ratings) {
    MatrixCells first = ratings.get(0);
    if (ratings.size() == 1) {
      return first;
    }
    MatrixCells combined = new MatrixCells(first.rows, first.columns);
    for (int row = 0; row < first.rows; row++) {
      for (int column = 0; column < first.columns; column++) {
        // Sums are taken from the first rating, so that equal ratings come out exact and certain.
        double base = first.get(row, column).mid();
        double offset = 0;
        double below = 0;
        double above = 0;
        for (MatrixCells rating : ratings) {
          Cell.Value value = rating.get(row, column);
          offset += value.mid() - base;
          below += value.mid() - value.low();
          above += value.high() - value.mid();
        }
        int count = ratings.size();
        double mean = base + offset / count;
        double squares = 0;
        for (MatrixCells rating : ratings) {
          squares += Math.pow(rating.get(row, column).mid() - mean, 2);
        }
        double spread = Math.sqrt(squares / count);
        combined.put(
            row,
            column,
            new Cell.Value(mean - spread - below / count, mean, mean + spread + above / count));
      }
    }
    return combined;
  }
}
