package org.laydown.solver.location.simd;

/**
 * A symmetric matrix of which about half is stored: each row up to the end of its diagonal's group
 * of lanes. No two entries may differ by more than {@link Integer#MAX_VALUE}.
 */
public interface Triangle {
  /** No group of lanes is wider. */
  int MOST_LANES = 16;

  /** What the diagonal must hold. */
  int HIGH = 1 << 30;

  int get(int p, int q);

  /** Sets the stored part of a row. The entries' mirror images are set with their own rows. */
  void write(int p, int[] row);

  /** Adds to an entry off the diagonal. */
  void add(int p, int q, int amount);

  /** Adds {@code amounts[q] - amounts[p]} to each entry (p, q). */
  void addLine(int p, int[] amounts);

  /** Takes {@code (u[p] - u[q]) * (v[p] - v[q])} from each entry (p, q), and finds the least. */
  void shift(int[] u, int[] v);

  /** The first column with the least entry of all, as of the last {@link #shift}. */
  int cheapestColumn();

  /** No entry under the diagonal in this column was less at the last {@link #shift}. */
  int least(int q);

  /** The first row from {@code from} on whose entry in a column is below the limit, or -1. */
  int firstBelow(int q, int from, int limit);
}
