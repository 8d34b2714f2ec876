package org.laydown.solver.location.simd;

/**
 * The two loops that tabu search spends most of its time in. Every row's length is a multiple of
 * {@link #WIDTH}. Implementations give identical results.
 */
public interface DeltaLoops {
  int WIDTH = 8;

  /** Products added in one loop. Java 17's JIT vectorises four, and no longer six. */
  int PRODUCTS = 4;

  /**
   * {@code table[p][q] -= (u[p] - u[q]) * (v[p] - v[q])} for rows that reach to the end of the
   * diagonal's group of lanes, and lowers {@code least[q]} to the minimum of column q. The entries
   * of a column must differ by no more than {@link Integer#MAX_VALUE}.
   */
  void shiftTriangle(int[][] table, int[] u, int[] v, int[] least);

  /** {@code table[p][q] += u[i][p] * v[i][q]} for {@link #PRODUCTS} values of i from the first. */
  void addOuterProducts(int[][] table, int[][] u, int[][] v, int first);

  /** The length of a row for so many numbers. */
  static int width(int numbers) {
    return (numbers + WIDTH - 1) / WIDTH * WIDTH;
  }
}
