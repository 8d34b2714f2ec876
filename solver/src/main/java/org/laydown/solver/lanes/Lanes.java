package org.laydown.solver.lanes;

/**
 * Loops over rows whose length is a multiple of {@link #WIDTH}, and over tables stored as strips of
 * that many columns: within a strip, row follows row. Implementations give identical results.
 */
public interface Lanes {
  int WIDTH = 8;

  /** {@code u = x - y} and {@code v = from - to}, then {@code own += u * v}. */
  void differences(int[] x, int[] y, int[] from, int[] to, int[] u, int[] v, int[] own);

  /** {@code sum += x * (there + back)}. */
  void addProducts(int[] sum, int[] x, int[] there, int[] back);

  /** {@code table[p][q] += u[p] * v[q]} for the listed rows of a square table. */
  void addOuter(int[] table, int[] u, int[] v, int[] rows, int count);

  /**
   * {@code table[p][q] -= (u[p] - u[q]) * (v[p] - v[q])} in a triangle, whose strips end at their
   * last column's row or at {@code size}. Each column's minimum is stored in {@code least}.
   */
  void shiftTriangle(int[] table, int[] u, int[] v, int size, int[] least);

  /** {@code line[q] += table[p][q] + extra[q] - own[q] - own[p]} for row p of a square table. */
  void addPrices(int[] line, int[] table, int p, int[] extra, int[] own);

  /**
   * {@code line[q] += (u[p] - u[q]) * (v[p] - v[q])}: what {@link #shiftTriangle} will take off.
   */
  void anticipate(int[] line, int[] u, int[] v, int p);
}
