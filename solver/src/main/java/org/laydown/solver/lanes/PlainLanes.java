package org.laydown.solver.lanes;

/** The loops in plain Java, in the shapes that Java 17's JIT vectorises by itself. */
final class PlainLanes implements Lanes {
  @Override
  public void addOuter(int[][] table, int[] u, int[] v) {
    for (int p = 0; p < table.length; p++) {
      if (u[p] != 0) {
        addRow(table[p], u[p], v);
      }
    }
  }

  private static void addRow(int[] row, int factor, int[] v) {
    for (int q = 0; q < row.length; q++) {
      row[q] += factor * v[q];
    }
  }

  @Override
  public void shiftTriangle(int[][] table, int[] u, int[] v, int[] least) {
    for (int p = 0; p < table.length; p++) {
      shiftRow(table[p], u[p], v[p], u, v, least);
    }
  }

  private static void shiftRow(int[] row, int up, int vp, int[] u, int[] v, int[] least) {
    for (int q = 0; q < row.length; q++) {
      int price = row[q] - (u[q] - up) * (v[q] - vp);
      row[q] = price;
      // Math.min would keep the loop from being vectorised.
      int gap = price - least[q];
      least[q] += gap & (gap >> 31);
    }
  }
}
