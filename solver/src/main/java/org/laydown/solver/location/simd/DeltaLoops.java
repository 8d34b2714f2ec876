package org.laydown.solver.location.simd;

/**
 * The loops that a search on the delta matrix spends most of its time in. Every row's length is a
 * multiple of {@link #WIDTH}. Implementations give identical results.
 */
public interface DeltaLoops {
  int WIDTH = 32;

  /** A matrix of so many rows and columns, whose rows have yet to be written. */
  Triangle triangle(int size);

  /** {@code into[q] = x[q] - y[q]}. */
  void subtract(int[] x, int[] y, int[] into);

  /** {@code into[q] += factor * x[q] * y[q]}. */
  void addProducts(int[] into, int factor, int[] x, int[] y);

  /** {@code into[q] += factors[i] * rows[picks[i]][q]} for each i below the count. */
  void addRows(int[] into, int[][] rows, int[] picks, int[] factors, int count);

  /** The length of a row for so many numbers. */
  static int width(int numbers) {
    return (numbers + WIDTH - 1) / WIDTH * WIDTH;
  }
}
