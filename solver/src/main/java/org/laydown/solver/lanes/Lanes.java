package org.laydown.solver.lanes;

/**
 * The two loops that a swap spends most of its time in. Every row's length is a multiple of {@link
 * #WIDTH}. Implementations give identical results.
 */
public interface Lanes {
  int WIDTH = 8;

  /** No entry of a triangle is larger than this, or smaller than its negative. */
  int LARGEST = (1 << 30) - 1;

  /** {@code table[p][q] += u[p] * v[q]}. */
  void addOuter(int[][] table, int[] u, int[] v);

  /**
   * {@code table[p][q] -= (u[p] - u[q]) * (v[p] - v[q])} for rows that reach to the end of the
   * diagonal's group of lanes, and lowers {@code least[q]} to the minimum of column q.
   */
  void shiftTriangle(int[][] table, int[] u, int[] v, int[] least);
}
